package dev.jetloom.search.diving;

import dev.jetloom.pooling.DiveLength;
import dev.jetloom.pooling.Pooling;
import dev.jetloom.route.Feature;
import dev.jetloom.route.Problem;
import dev.jetloom.search.Result;
import dev.jetloom.search.state.Assignment;
import dev.jetloom.search.state.Lease;
import dev.jetloom.search.state.Score;
import dev.jetloom.search.state.SearchState;
import dev.jetloom.search.state.Strategy;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Hands out pooling dives of the whole fleet. The first are short trials that time their own
 * rounds. Later ones are sized by that measurement, and start from the best schedule so far.
 */
public final class Diving implements Strategy {
  /** The rounds of a trial, and of the dive after it. */
  private static final int FIRST_ROUNDS = 24;

  private static final int USUAL_ROUNDS = 100;

  /** A trial by steps is worth making with this many rounds. */
  private static final int FEWEST_ROUNDS = 12;

  /** Dives get this much longer whenever all the slots have failed to gain. */
  private static final double GROWTH = 1.3;

  /** A dive takes all the time that is left, unless that is this many times what it wants. */
  private static final double SPARE = 1.4;

  /** The share of the run that is left for polishing, if there is time for more than one dive. */
  private static final double POLISHING = 0.03;

  /**
   * The bound waits for the trial, so where one is asked for, that has only this share of the run.
   */
  private static final double TRIAL_BEFORE_A_BOUND = 0.3;

  /** What a function's first trial may take. Those that it is too short for ask for more. */
  private static final double FUNCTION_TRIAL_SECONDS = 8;

  private static final int MOST_TRIALS = 16;

  private final SearchState run;
  private final long heapBytes;

  /** Those of the best dive. */
  private final KnownDuals duals = new KnownDuals();

  /** As last measured; 0 until then. */
  private double secondsARound;

  private double rounds = USUAL_ROUNDS;
  private double trialSeconds = FUNCTION_TRIAL_SECONDS;
  private @Nullable Score reached;
  private int trials;
  private int outHere;
  private boolean declined;

  public Diving(SearchState run) {
    this.run = run;
    heapBytes = PoolingJob.heapBytes(run.problem);
    declined = heapBytes > run.heap.total() || (run.repeatable() && affordable(1) < FEWEST_ROUNDS);
  }

  /** Whether cabins are shared, and a dive can hold the day. */
  public static boolean suits(SearchState run) {
    return Feature.SHARED_CABINS.usedBy(run.problem) && Pooling.possible(run.problem);
  }

  /** A dive keeps to the times asked for, and lets a party stop once at most. */
  public static boolean formsEveryLoad(Problem problem) {
    return problem.trips().stream().allMatch(trip -> trip.maxStops <= 1 && trip.missPenalty == 0);
  }

  @Override
  public @Nullable Assignment next() {
    // The coordinator's own dive costs nothing, and no time-out cuts it short.
    boolean here = !run.paid() || outHere == 0;
    if (declined
        || (here
            ? run.heap.free() < heapBytes
            : run.problem.tripCount() > run.maxRequestsPerTask())) {
      return null;
    }
    return reached == null ? trial(here) : later(here);
  }

  private @Nullable Assignment trial(boolean here) {
    if (trials >= MOST_TRIALS || (!here && trialSeconds == 0)) {
      return null;
    }
    double seconds =
        here
            ? secondsLeft(run, 0) * (run.boundAsked() ? TRIAL_BEFORE_A_BOUND : 1)
            : Math.min(trialSeconds, secondsLeft(run, 0));
    int affordable = affordable(1);
    trials++;
    DiveLength length =
        !run.repeatable()
            ? new DiveLength(FIRST_ROUNDS, true, true)
            : new DiveLength(
                affordable >= 2.5 * FIRST_ROUNDS
                    ? FIRST_ROUNDS
                    : Math.max(FEWEST_ROUNDS, affordable),
                false);
    return dive(length, here, seconds).thenOnRelease(() -> trials--);
  }

  /** Null once there is no time for a dive that could gain. */
  private @Nullable Assignment later(boolean here) {
    double left = secondsLeft(run, POLISHING);
    double seconds = here ? left : Math.min(left, run.maxTimePerTask().toMillis() / 1e3);
    int affordable = affordable(seconds);
    if (affordable < FIRST_ROUNDS) {
      return null;
    }
    if (affordable < SPARE * rounds) {
      return dive(
          new DiveLength(run.repeatable() ? affordable : DiveLength.MOST_ROUNDS, !run.repeatable()),
          here,
          seconds);
    }
    DiveLength length = new DiveLength((int) rounds, !run.repeatable());
    return dive(
        length,
        here,
        here ? seconds : Math.min(seconds, SPARE * length.allRounds() * secondsARound));
  }

  /** Less a share of the run, and less what an answer takes to arrive and to be checked. */
  static double secondsLeft(SearchState run, double spared) {
    return Math.max(
        0,
        0.98 * run.secondsLeft()
            - (spared * run.settings.time().toMillis() + 2 * run.latency().toMillis()) / 1e3);
  }

  private int affordable(double seconds) {
    double all =
        run.repeatable()
            ? (1 - POLISHING) * run.stepsLeft() / stepsARound()
            : seconds / secondsARound;
    return DiveLength.within(Math.min(1e6, all), true).rounds();
  }

  private double stepsARound() {
    return PoolingJob.STEPS_A_REQUEST * Math.max(1, run.problem.tripCount());
  }

  /** How many rounds one slot could make in the rest of the run, once a dive has been timed. */
  public double roundsLeft() {
    return run.repeatable() ? run.stepsLeft() / stepsARound() : run.secondsLeft() / secondsARound;
  }

  private Assignment dive(DiveLength length, boolean here, double seconds) {
    Lease lease = run.master.working().leaseAll();
    Duration time = run.repeatable() ? run.remaining() : Duration.ofMillis((long) (1e3 * seconds));
    long bytes = here ? heapBytes : 0;
    run.heap.reserve(bytes);
    outHere += here ? 1 : 0;
    double sentAt = run.secondsLeft();
    return new Assignment(
        "pooling",
        lease.itineraries(),
        lease.open(),
        new PoolingJob(
            length,
            reached != null,
            duals.of(lease.requests()),
            here,
            length.trial() && here && hasASpareCore()),
        time,
        result ->
            result.itineraries().isEmpty()
                ? decline(here, seconds)
                : accept(lease, result, sentAt - run.secondsLeft()),
        () -> {
          run.heap.release(bytes);
          outHere -= here ? 1 : 0;
        });
  }

  /**
   * With functions, the coordinator has little else to do. Without, annealing waits for the trial
   * of dives that form every load, which leaves one slot idle.
   */
  private boolean hasASpareCore() {
    return Runtime.getRuntime().availableProcessors() > 1
        && (run.paid() || (trials == 1 && run.slots() > 1 && formsEveryLoad(run.problem)));
  }

  /** A function may only have lacked time. The coordinator's own trial had all that it can get. */
  private double decline(boolean here, double seconds) {
    double most = run.maxTimePerTask().toMillis() / 1e3;
    declined |= here && reached == null;
    trialSeconds =
        seconds >= Math.min(most, secondsLeft(run, 0))
            ? 0
            : trialSeconds == 0 ? 0 : Math.min(most, Math.max(trialSeconds, 4 * seconds));
    return 0;
  }

  private double accept(Lease lease, Result result, double seconds) {
    double before = run.master.score().cost();
    Score started = lease.working.score();
    List<String> requests = lease.requests();
    lease.merge(result.itineraries());
    secondsARound = seconds * stepsARound() / Math.max(1, result.steps());
    if (reached != null && !lease.working.score().beats(started)) {
      rounds =
          Math.min(
              DiveLength.MOST_ROUNDS, rounds * Math.pow(GROWTH, Math.min(1, 2.0 / run.slots())));
    }
    if (reached == null || lease.working.score().beats(reached)) {
      reached = lease.working.score();
      duals.keep(requests, result.figures());
    }
    run.master.offer(lease.working);
    return before - run.master.score().cost();
  }

  @Override
  public @Nullable Score reached() {
    return reached;
  }

  @Override
  public boolean exhausted() {
    return declined;
  }
}
