package dev.jetloom.dispatch.replan;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jetloom.dispatch.Day;
import dev.jetloom.dispatch.Scene;
import dev.jetloom.dispatch.TrialFleet;
import dev.jetloom.route.Problem;
import java.util.List;
import org.junit.jupiter.api.Test;

class ClearingTest {
  /** Only N2 can fly the party. Its own three then fit only N3, whose own must go elsewhere. */
  private static Scene chain() {
    return new Scene()
        .jet("N2", "A", "A C 09:00 c1 c2 c3", "C A 10:00")
        .jet("N3", "A", "A D 09:00 d", "D A 10:00")
        .request("party A B 09:00 09:30", "'onlyAircraft': ['N2']")
        .request("c1 A C 09:00 09:30", "'onlyAircraft': ['N2', 'N3']")
        .request("c2 A C 09:00 09:30", "'onlyAircraft': ['N2', 'N3']")
        .request("c3 A C 09:00 09:30", "'onlyAircraft': ['N2', 'N3']")
        .request("d A D 09:00 09:30");
  }

  private static TrialFleet fleet(Day day) {
    return new TrialFleet(new Problem(day.instance()), day.flying());
  }

  @Test
  void thoseWhoArePutOffAreFlownElsewhereAndMayPutOthersOff() {
    TrialFleet fleet = fleet(chain().jet("N4", "A").day());

    new Clearing(fleet).seat(List.of("party"), Scene.ample());

    assertThat(List.of("party", "c1", "c2", "c3", "d"))
        .map(id -> fleet.flying().seat(id).aircraft())
        .containsExactly("N2", "N3", "N3", "N3", "N4");
  }

  @Test
  void nothingChangesIfSomebodyWouldLoseASeat() {
    Day day = chain().day();
    TrialFleet fleet = fleet(day);

    new Clearing(fleet).seat(List.of("party"), Scene.ample());

    assertThat(fleet.flying().all()).containsExactlyElementsOf(day.flying().all());
  }

  @Test
  void aPartyIsPossibleIfAnEmptyAircraftCouldFlyIt() {
    TrialFleet fleet = fleet(chain().request("dawn B C 06:00 06:30").day());
    Clearing clearing = new Clearing(fleet);

    assertThat(clearing.isPossible(fleet.problem.trip("party"))).isTrue();
    assertThat(clearing.isPossible(fleet.problem.trip("dawn"))).isFalse();
  }
}
