package dev.jetloom.search.diving;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jetloom.generate.GeneratedDay;
import dev.jetloom.generate.PerSeatDays;
import dev.jetloom.generate.Size;
import dev.jetloom.model.Schedule;
import dev.jetloom.pooling.DiveLength;
import dev.jetloom.route.Deadline;
import dev.jetloom.route.Problem;
import dev.jetloom.search.Answer;
import dev.jetloom.search.Effort;
import dev.jetloom.search.Ending;
import dev.jetloom.search.Job;
import dev.jetloom.search.Method;
import dev.jetloom.search.Outcome;
import dev.jetloom.search.Result;
import dev.jetloom.search.Settings;
import dev.jetloom.search.Task;
import dev.jetloom.search.TaskCodec;
import dev.jetloom.testing.Searches;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class DivingTest {
  private static final GeneratedDay DAY = new PerSeatDays(25, 3, 120, 2).draw(new Size(40, 320, 5));

  @Test
  void autoDivesOnAnAirTaxiDayAndEndsBelowAnnealing() {
    Outcome dived =
        Searches.solve(DAY.instance(), DAY.booked(), Searches.settings(Method.AUTO, 150_000));

    Outcome annealed =
        Searches.solve(DAY.instance(), DAY.booked(), Searches.settings(Method.ANNEAL, 150_000));
    assertThat(dived.efforts()).extracting(Effort::name).contains("pooling");
    assertThat(dived.warnings()).isEmpty();
    assertThat(dived.schedule().isBetterThan(annealed.schedule())).isTrue();
  }

  @Test
  void aStartThatBeatsTheFirstDiveDoesNotEndTheDiving() {
    Schedule good =
        Searches.solve(DAY.instance(), null, Searches.settings(Method.AUTO, 250_000)).schedule();

    Outcome outcome =
        Searches.solve(DAY.instance(), good, Searches.settings(Method.AUTO, 400_000).withSeed(2));

    assertThat(outcome.picked()).endsWith("pooling dives led.");
    assertThat(outcome.ending()).isEqualTo(Ending.STEPS);
  }

  @Test
  void theSameStepsGiveTheSameSchedule() {
    Settings settings = Searches.settings(Method.AUTO, 60_000);

    Outcome first = Searches.solve(DAY.instance(), null, settings);

    assertThat(first.efforts()).extracting(Effort::name).contains("pooling");
    assertThat(Searches.solve(DAY.instance(), null, settings).schedule())
        .isEqualTo(first.schedule());
  }

  @Test
  void annealingTakesOverWhereADiveDeclines() {
    GeneratedDay crowded = new PerSeatDays(3, 12, 240, 2).draw(new Size(30, 400, 1));

    Outcome outcome =
        Searches.solve(
            crowded.instance(), crowded.booked(), Searches.settings(Method.AUTO, 40_000));

    assertThat(outcome.efforts()).extracting(Effort::name).contains("pooling", "anneal");
    assertThat(outcome.schedule().isBetterThan(crowded.booked())).isTrue();
  }

  @Test
  void aDiveOfASubsetGivesTheSameAnswerOverTheWire() throws IOException {
    Problem problem = new Problem(DAY.instance());
    Job job = new PoolingJob(new DiveLength(12, false), true, List.of(), false, false);
    Task task =
        new Task(
            1,
            problem,
            DAY.booked().itineraries().subList(0, 15),
            List.of(),
            job,
            1,
            Duration.ofMinutes(5));

    Result remote =
        Answer.to(TaskCodec.decodeTask(TaskCodec.encode(task)), Deadline.in(task.time())).result();

    assertThat(remote.itineraries()).hasSize(15);
    assertThat(remote).isEqualTo(job.run(task, Deadline.in(task.time())));
  }
}
