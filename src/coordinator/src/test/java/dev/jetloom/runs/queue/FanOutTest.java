package dev.jetloom.runs.queue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.jetloom.cloud.Budget;
import dev.jetloom.cloud.CallFault;
import dev.jetloom.cloud.Prices;
import dev.jetloom.format.InvalidInputException;
import dev.jetloom.model.Instance;
import dev.jetloom.model.Schedule;
import dev.jetloom.runs.Days;
import dev.jetloom.runs.PlayedLambda;
import dev.jetloom.runs.Run;
import dev.jetloom.runs.RunState;
import dev.jetloom.runs.Site;
import dev.jetloom.runs.records.RecordFile;
import dev.jetloom.search.Ending;
import dev.jetloom.search.Method;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FanOutTest {
  private static final Instance DAY = Days.airTaxi(8, 60, 1);

  private static PlayedCloud cloud(int seconds, Double maxDollars) {
    return new PlayedCloud(DAY, Duration.ofSeconds(seconds), maxDollars, 4, 1);
  }

  @Test
  void theMoneyIsUsedToTheEndAndCountedExactly() {
    PlayedCloud cloud = cloud(3600, 0.005);

    Run run = cloud.attend();

    assertThat(run.status().ending()).isEqualTo(Ending.MONEY);
    double least = Budget.least(PlayedLambda.TARIFF.worstCase(), Prices.LIST);
    assertThat(cloud.bill()).isBetween(0.005 - least, 0.005);
    assertThat(run.usage().spentDollars() - cloud.bill()).isBetween(-1e-12, 1e-12);
  }

  @Test
  void aLongDiveRunsInTheCoordinatorAndIsNotBilled() {
    PlayedCloud cloud =
        new PlayedCloud(Days.airTaxi(40, 200, 1), Method.AUTO, Duration.ofSeconds(4), 1.0, 4, 1);

    Run run = cloud.attend();

    assertThat(cloud.lambda.solvedHere).isPositive();
    assertThat(cloud.lambda.mostAtOnce).isLessThanOrEqualTo(4);
    assertThat(run.state()).isEqualTo(RunState.DONE);
    assertThat(run.usage().spentDollars() - cloud.bill()).isBetween(-1e-12, 1e-12);
  }

  @Test
  void aRestartedCoordinatorHasOnlyWhatIsLeft() {
    PlayedCloud cloud = cloud(20, 1.0);
    cloud.time.killIn(Duration.ofSeconds(12));
    Run killed = cloud.attend();
    assertThat(killed.state()).isEqualTo(RunState.RUNNING);
    assertThat(killed.usage().coveredDollars()).isGreaterThan(cloud.bill());
    long restart = cloud.time.nanos();

    Run run = cloud.attend();

    assertThat(Duration.ofNanos(cloud.time.nanos() - restart).toSeconds()).isBetween(7L, 10L);
    assertThat(run.usage().spentDollars()).isGreaterThan(killed.usage().coveredDollars());
    assertThat(run.standing().firstCost()).isEqualTo(killed.standing().firstCost());
  }

  @Test
  void whileTheStoreIsAwayTheSearchGoesOnWithinItsCoverAndThenCatchesUp() {
    PlayedCloud cloud = cloud(180, 1.0);
    AtomicReference<Double> billOnReturn = new AtomicReference<>();
    cloud.time.every(
        Duration.ZERO,
        () -> {
          long second = cloud.time.nanos() / 1_000_000_000;
          cloud.s3.away = second >= 2 && second < 170;
          if (cloud.s3.away) {
            billOnReturn.set(cloud.bill());
          }
        });

    Run run = cloud.attend();

    assertThat(cloud.lambda.solvedHere).isPositive();
    assertThat(billOnReturn.get())
        .isLessThan(
            1.2
                * cloud
                    .site
                    .compute()
                    .dollarsAhead(Duration.ofSeconds(8), new Budget(null, 0, Prices.LIST)));
    assertThat(run.state()).isEqualTo(RunState.DONE);
    assertThat(run.standing().saved()).isPositive();
  }

  @Test
  void concurrencyBacksOffAndRecovers() {
    PlayedCloud cloud = cloud(20, null);
    cloud.lambda.accountLimit = 1;
    AtomicInteger whileLimited = new AtomicInteger();
    cloud.time.every(
        Duration.ZERO,
        () -> {
          if (cloud.time.nanos() < 10_000_000_000L) {
            whileLimited.set(cloud.lambda.mostAtOnce);
          } else {
            cloud.lambda.accountLimit = 100;
          }
        });

    assertThat(cloud.attend().state()).isEqualTo(RunState.DONE);
    assertThat(whileLimited.get()).isOne();
    assertThat(cloud.lambda.mostAtOnce).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({
    "NO_SUCH_FUNCTION, does not exist",
    "NO_PERMISSION, lambda:InvokeFunction",
    "CRASHED, Read its log",
    "THROTTLED, reserved concurrency"
  })
  void aFunctionThatAlwaysFailsEndsTheRunAndIsNamed(CallFault fault, String words) {
    PlayedCloud cloud = cloud(3600, null);
    cloud.lambda.always = fault;

    Run run = cloud.attend();

    assertThat(run.state()).isEqualTo(RunState.FAILED);
    assertThat(run.status().error()).contains("\"solver\"", words);
    assertThat(run.standing().cost()).isPositive();
    assertThat(run.usage().elapsed().toSeconds()).isLessThan(30);
  }

  @Test
  void aRunOutlivesADeployThatReplacesItsFunction() {
    PlayedCloud cloud = cloud(10, 1.0);
    cloud.lambda.replacedAt = Duration.ofSeconds(2);

    Run run = cloud.attend();

    assertThat(run.state()).isEqualTo(RunState.DONE);
    assertThat(run.status().warnings()).anyMatch(warning -> warning.contains("another version"));
    assertThat(cloud.lambda.solvedHere).isPositive();
  }

  @Test
  void aRunThatAnEarlierBuildFailedInADeployIsResumed() {
    PlayedCloud cloud = cloud(2, 1.0);
    String error = "function \"solver\" runs another version of the code. Deploy the zip.";
    RecordFile.update(
        cloud.s3,
        PlayedCloud.ID,
        run -> run.with(run.status().failed(Instant.now(), error), run.usage()));

    assertThat(cloud.attend().state()).isEqualTo(RunState.DONE);
  }

  @Test
  void aCoordinatorThatWasTakenOverCanNeitherWriteNorSpend() {
    PlayedCloud cloud = cloud(60, 1.0);
    Site site = cloud.site;
    try (HeldRun first = new HeldRun(site, Lease.claim(site, PlayedCloud.ID, false, run -> {}))) {
      assertThat(Lease.claim(site, PlayedCloud.ID, false, run -> {})).isNull();
      new HeldRun(site, Lease.claim(site, PlayedCloud.ID, true, run -> {})).close();

      first.save(new Schedule(0, List.of(), List.of(), List.of(), List.of(), null));
      cloud.time.pause(Duration.ofSeconds(2));

      assertThat(cloud.s3.masters).isEmpty();
      assertThat(first.searching()).isFalse();
      assertThat(first.openWorker().spentShare()).isOne();
    }
  }

  @Test
  void aBudgetBelowOneCallIsRefused() {
    assertThatThrownBy(() -> cloud(10, 0.0001))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Give at least $0.000632");
  }
}
