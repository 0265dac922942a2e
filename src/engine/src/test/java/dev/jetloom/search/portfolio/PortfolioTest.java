package dev.jetloom.search.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jetloom.check.Checker;
import dev.jetloom.generate.GeneratedDay;
import dev.jetloom.generate.Irregular;
import dev.jetloom.generate.PerSeatDays;
import dev.jetloom.generate.Size;
import dev.jetloom.model.Commitments;
import dev.jetloom.model.Instance;
import dev.jetloom.search.Clock;
import dev.jetloom.search.Ending;
import dev.jetloom.search.LocalWorker;
import dev.jetloom.search.Method;
import dev.jetloom.search.Outcome;
import dev.jetloom.search.Search;
import dev.jetloom.search.Settings;
import dev.jetloom.search.Store;
import dev.jetloom.search.Task;
import dev.jetloom.search.Worker;
import dev.jetloom.testing.Searches;
import dev.jetloom.testing.Sketches;
import java.time.Duration;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The mode that ships: by the clock, on several slots, and with latency. */
class PortfolioTest {
  private static final GeneratedDay DAY =
      Irregular.of(new PerSeatDays(20, 3, 120, 2).draw(new Size(24, 170, 5)), 5);

  private static Outcome solve(PlayedWorker worker, int seconds) {
    Outcome outcome =
        new Search(
                DAY.instance(),
                DAY.booked(),
                Settings.of(Duration.ofSeconds(seconds)),
                worker,
                Store.NONE,
                worker)
            .run();
    assertThat(new Checker(DAY.instance()).check(outcome.schedule()).violations()).isEmpty();
    assertThat(outcome.elapsed()).isLessThan(Duration.ofMillis(1000L * seconds + 500));
    return outcome;
  }

  @ParameterizedTest
  @CsvSource({"1,0", "2,0", "3,50"})
  void divesAreTimedAndThenLeadOnAnIrregularDay(int slots, int latencyMillis) {
    PlayedWorker worker = new PlayedWorker(slots, Duration.ofMillis(latencyMillis), task -> false);

    Outcome outcome = solve(worker, 4);

    assertThat(outcome.picked()).endsWith("pooling dives led.");
    assertThat(outcome.warnings()).isEmpty();
    assertThat(outcome.schedule().cost()).isLessThan(0.75 * DAY.booked().cost());
  }

  @ParameterizedTest
  @CsvSource({"AUTO,3900,4000", "COLUMNS,1000,1200"})
  void aTrialLeavesMostOfTheRunToABoundThatIsAskedFor(Method method, long least, long most) {
    PlayedWorker worker = new PlayedWorker(2, Duration.ZERO, task -> true);
    Settings settings = Settings.of(Duration.ofSeconds(4)).withMethod(method);

    new Search(DAY.instance(), DAY.booked(), settings, worker, Store.NONE, worker).run();

    Task trial = worker.tasks.stream().filter(PortfolioTest::isDive).findFirst().orElseThrow();
    assertThat(trial.time().toMillis()).isBetween(least, most);
  }

  @Test
  void theSearchSeesNoSpareAirport() {
    PlayedWorker worker = new PlayedWorker(2, Duration.ZERO, task -> true);

    solve(worker, 1);

    assertThat(DAY.instance().airports()).hasSizeGreaterThan(40);
    assertThat(worker.tasks).isNotEmpty().allMatch(task -> task.problem().airportCount() <= 20);
  }

  @Test
  void aSolverThatKeepsFailingLeavesTheSlotToTheRest() {
    PlayedWorker worker = new PlayedWorker(1, Duration.ofMillis(10), PortfolioTest::isDive);

    Outcome outcome = solve(worker, 2);

    assertThat(worker.tasks).filteredOn(PortfolioTest::isDive).hasSizeBetween(3, 12);
    assertThat(outcome.warnings()).singleElement().asString().contains("out of memory");
    assertThat(outcome.schedule().cost()).isLessThan(0.9 * DAY.booked().cost());
  }

  @Test
  void itDoesNotGiveUpBeforeEverySolverHasBeenTried() {
    Instance day = Sketches.airTaxi(2, 4);
    Commitments underWay =
        new Commitments(Map.of(), Map.of("N0", Sketches.at(6, 30)), Map.of(), 0, Set.of());

    try (Worker worker = new LocalWorker(1)) {
      Outcome outcome =
          new Search(
                  day,
                  null,
                  Searches.settings(Method.AUTO, 1_000_000_000),
                  worker,
                  Store.NONE,
                  Clock.SYSTEM)
              .commitments(underWay)
              .run();

      assertThat(outcome.ending()).isEqualTo(Ending.NO_PROGRESS);
      assertThat(outcome.picked()).isEqualTo("Ran annealing, pooling dives and the network.");
    }
  }

  static boolean isDive(Task task) {
    return task.job().getClass().getSimpleName().equals("PoolingJob");
  }
}
