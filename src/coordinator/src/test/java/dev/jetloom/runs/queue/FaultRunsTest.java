package dev.jetloom.runs.queue;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.jetloom.check.Checker;
import dev.jetloom.format.document.ScheduleJson;
import dev.jetloom.model.Instance;
import dev.jetloom.model.Schedule;
import dev.jetloom.runs.Days;
import dev.jetloom.runs.Run;
import dev.jetloom.runs.RunState;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FaultRunsTest {
  private static final Instance SMALL = Days.airTaxi(8, 30, 1);

  /** Large enough to be searched in subsets. */
  private static final Instance LARGE = Days.airTaxi(75, 120, 2);

  /** Seed 305 is taken over twice with its whole cover counted as spent. */
  static LongStream seeds() {
    return LongStream.concat(
            LongStream.rangeClosed(1, Long.getLong("jetloom.faultRuns", 120)), LongStream.of(305))
        .distinct();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theMasterStaysValidNeverGetsWorseAndNeverOverspends(long seed) {
    Random random =
        new SplittableRandom(seed).longs(1).mapToObj(Random::new).findAny().orElseThrow();
    Instance day = seed % 10 == 0 ? LARGE : SMALL;
    double budget = 0.001 + (seed % 3 == 0 ? 0.008 : 0.002) * random.nextDouble();
    PlayedCloud cloud =
        new PlayedCloud(day, Duration.ofSeconds(12), budget, 1 + random.nextInt(4), seed);
    cloud.lambda.faultRate = 0.4 * random.nextDouble();
    cloud.s3.faultRate = 0.2 * random.nextDouble();
    cloud.lambda.coldStart = Duration.ofMillis(random.nextInt(5000));
    if (seed % 4 == 0) {
      cloud.lambda.replacedAt = Duration.ofMillis(random.nextInt(10_000));
    }

    Run run = null;
    int kills = random.nextInt(4);
    for (int life = 0; run == null || !run.state().ended(); life++) {
      assertThat(life).isLessThan(30);
      cloud.time.killIn(
          life < kills ? Duration.ofMillis(random.nextInt(4000)) : Duration.ofDays(1));
      run = cloud.attend();
    }

    assertThat(run.state()).as(run.status().error()).isEqualTo(RunState.DONE);
    assertThat(cloud.bill()).isLessThanOrEqualTo(budget);
    assertThat(run.usage().spentDollars()).isBetween(cloud.lambda.dollars, budget);
    assertOnlyImproves(day, cloud.s3.masters);
    JsonNode last = cloud.s3.masters.get(cloud.s3.masters.size() - 1);
    assertThat(last.at("/schedule/cost").asDouble()).isEqualTo(run.standing().cost());
  }

  private static void assertOnlyImproves(Instance day, List<JsonNode> masters) {
    Checker checker = new Checker(day);
    for (int i = 0; i < masters.size(); i++) {
      JsonNode master = masters.get(i);
      Schedule schedule = ScheduleJson.read(master.get("schedule"), day);
      assertThat(checker.check(schedule).violations()).isEmpty();
      if (i > 0) {
        JsonNode before = masters.get(i - 1);
        assertThat(ScheduleJson.read(before.get("schedule"), day).isBetterThan(schedule)).isFalse();
        assertThat(master.get("version").asLong()).isGreaterThan(before.get("version").asLong());
        assertThat(master.get("fencingToken").asLong())
            .isGreaterThanOrEqualTo(before.get("fencingToken").asLong());
      }
    }
  }
}
