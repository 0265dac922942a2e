package dev.jetloom.search.portfolio;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jetloom.anneal.Cooling;
import dev.jetloom.generate.GeneratedDay;
import dev.jetloom.generate.Irregular;
import dev.jetloom.generate.PerSeatDays;
import dev.jetloom.generate.Size;
import dev.jetloom.model.Itinerary;
import dev.jetloom.route.Deadline;
import dev.jetloom.route.Problem;
import dev.jetloom.search.Effort;
import dev.jetloom.search.Job;
import dev.jetloom.search.Outcome;
import dev.jetloom.search.Result;
import dev.jetloom.search.Search;
import dev.jetloom.search.Settings;
import dev.jetloom.search.Store;
import dev.jetloom.search.Task;
import dev.jetloom.search.annealing.AnnealJob;
import dev.jetloom.search.diving.SubsetDives;
import dev.jetloom.search.state.Assignment;
import dev.jetloom.search.state.InitialSchedule;
import dev.jetloom.search.state.MasterSchedule;
import dev.jetloom.search.state.SearchState;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SubsetShareTest {
  private static final GeneratedDay DAY =
      Irregular.of(new PerSeatDays(40, 3, 60, 2).draw(new Size(600, 4800, 5)), 5);

  private static Outcome solve(PlayedWorker worker, int millis) {
    Settings settings = Settings.of(Duration.ofMillis(millis));
    return new Search(DAY.instance(), DAY.booked(), settings, worker, Store.NONE, worker).run();
  }

  private static boolean isWhole(Task task) {
    return task.itineraries().size() == DAY.instance().aircraft().size();
  }

  @Test
  void functionsDiveDisjointSubsetsBesideTheCoordinatorsWholeFleet() {
    PlayedWorker worker = new PlayedWorker(5, Duration.ofMillis(50), task -> true);

    solve(worker, 100);

    List<Task> first = worker.tasks.subList(0, 5);
    assertThat(first).allMatch(PortfolioTest::isDive);
    assertThat(first)
        .filteredOn(task -> task.job().runsHere())
        .singleElement()
        .matches(SubsetShareTest::isWhole);
    assertThat(first.subList(1, 5))
        .flatMap(Task::itineraries)
        .map(Itinerary::aircraft)
        .hasSize(480)
        .doesNotHaveDuplicates();
  }

  /** A few steps of annealing stand in for each dive. */
  private static List<Integer> pass(SubsetDives dives, SearchState run, boolean gaining) {
    List<Assignment> out = Stream.generate(dives::next).takeWhile(Objects::nonNull).toList();
    for (Assignment one : out) {
      Job job = new AnnealJob(new Cooling(0.1, 0.1), 300L, false);
      Task task = new Task(1, run.problem, one.itineraries(), one.open(), job, 1, one.time());
      Result result = gaining ? job.run(task, Deadline.in(one.time())) : Result.NOTHING;
      run.efforts.add(one.effort(), Duration.ofSeconds(1), one.accept().applyAsDouble(result));
      one.release().run();
    }
    return out.stream().map(one -> one.itineraries().size()).toList();
  }

  @Test
  void subsetsGrowFromPassToPassUntilOneGainsNothing() {
    PlayedWorker worker = new PlayedWorker(11, Duration.ofMillis(50), task -> true);
    Problem problem = new Problem(DAY.instance());
    Duration time = Duration.ofMinutes(1);
    MasterSchedule master = new InitialSchedule(problem, DAY.booked(), Deadline.in(time)).master();
    SearchState run = new SearchState(problem, Settings.of(time), master, worker, worker, 0);
    SubsetDives dives = new SubsetDives(run);

    assertThat(pass(dives, run, true)).hasSize(10).containsOnly(60);
    assertThat(pass(dives, run, true)).hasSize(8).containsOnly(75);
    assertThat(master.score().cost()).isLessThan(0.99 * DAY.booked().cost());
    assertThat(pass(dives, run, false)).hasSize(6).containsOnly(100);
    assertThat(dives.next()).isNull();
    assertThat(dives.exhausted()).isTrue();
  }

  @Test
  void annealingHasTheSlotsOnceTheSubsetsKeepFailing() {
    PlayedWorker worker = new PlayedWorker(3, Duration.ofMillis(10), PortfolioTest::isDive);

    Outcome outcome = solve(worker, 400);

    assertThat(outcome.efforts()).map(Effort::name).contains("anneal");
    assertThat(outcome.schedule().isBetterThan(DAY.booked())).isTrue();
  }
}
