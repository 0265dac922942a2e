package dev.jetloom.search.diving;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class KnownDualsTest {
  private static final List<String> REQUESTS = List.of("a", "b");

  @Test
  void dualsComeBackInTheOrderAskedForOnceAllAreKnown() {
    KnownDuals duals = new KnownDuals();
    duals.keep(REQUESTS, List.of(1.0, 2.0));

    assertThat(duals.of(List.of("b", "a"))).containsExactly(2.0, 1.0);
    assertThat(duals.of(List.of("a", "c"))).isEmpty();
  }

  @Test
  void figuresThatCannotBeDualsAreIgnored() {
    KnownDuals duals = new KnownDuals();
    duals.keep(REQUESTS, List.of(1.0, 2.0));

    duals.keep(REQUESTS, List.of(3.0));
    for (Double wrong : Arrays.asList(-1.0, Double.NaN, Double.POSITIVE_INFINITY, null)) {
      duals.keep(REQUESTS, Arrays.asList(3.0, wrong));
    }

    assertThat(duals.of(REQUESTS)).containsExactly(1.0, 2.0);
  }
}
