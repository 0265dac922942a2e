package dev.jetloom.search.diving;

import dev.jetloom.pooling.DiveLength;
import dev.jetloom.search.state.Assignment;
import dev.jetloom.search.state.Lease;
import dev.jetloom.search.state.Partition;
import dev.jetloom.search.state.Score;
import dev.jetloom.search.state.SearchState;
import dev.jetloom.search.state.Strategy;
import dev.jetloom.search.state.WorkingSchedule;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Improves the master by short dives of disjoint subsets, a pass over the fleet at a time. A dive's
 * work grows with the square of its fleet, so small subsets gain soonest. They offer few partners,
 * so each pass mixes the aircraft anew, into larger subsets than the last.
 */
public final class SubsetDives implements Strategy {
  private static final String EFFORT = "pooling, subsets";

  /** In requests: the smallest subset, the largest of a first pass, and the largest of all. */
  private static final int SMALLEST = 500;

  private static final int LARGEST_AT_FIRST = 1500;
  private static final int LARGEST = 4000;
  private static final int FIRST_ROUNDS = 12;

  /** A pass's dives take this many times as long as the last's, if the time allows. */
  private static final double GROWTH = 1.5;

  /** At these sizes, a dive's time grows with this power of its requests. */
  private static final double POWER = 1.5;

  /** A dive is given this many times the seconds that it should need, and at least so many. */
  private static final double SPARE = 2.5;

  private static final double LEAST_SECONDS = 5;

  /** It is not begun unless it can have this many times those seconds. */
  private static final double LEAST_SPARE = 1.2;

  /** A pass that takes less than this share off the cost is the last. */
  private static final double PROGRESS = 0.001;

  private final SearchState run;
  private final long wholeHeapBytes;
  private final double largest;
  private final KnownDuals duals = new KnownDuals();
  private final Deque<Partition.Subset> waiting = new ArrayDeque<>();
  private WorkingSchedule working;
  private Pass pass;
  private int out;
  private Duration answersDue = Duration.ZERO;
  private boolean stalled;

  /** What the dives of one pass are to be like, and what they came to. */
  private static final class Pass {
    final double requests;
    final double rounds;

    /** What each should take; 0 if nobody knows yet. */
    final double seconds;

    /** What earlier passes had taken when it began. */
    final double secondsBefore;

    int answers;

    /** The sum of their gains, each as a share of the whole cost; 1 for serving more. */
    double gain;

    Pass(double requests, double rounds, double seconds, double secondsBefore) {
      this.secondsBefore = secondsBefore;
      this.requests = requests;
      this.rounds = rounds;
      this.seconds = seconds;
    }
  }

  public SubsetDives(SearchState run) {
    this.run = run;
    int requests = run.problem.tripCount();
    wholeHeapBytes = PoolingJob.heapBytes(run.problem);
    double inHeap = (double) requests * run.heap.total() / wholeHeapBytes / 2;
    largest =
        Math.min(
            Math.min(LARGEST, requests / 2.0),
            run.paid() ? run.maxRequestsPerTask() * 2 / 3.0 : inHeap);
    double first = Math.max(SMALLEST, Math.min(LARGEST_AT_FIRST, requests / run.slots()));
    pass = new Pass(Math.min(first, largest), FIRST_ROUNDS, 0, 0);
    working = run.master.working();
  }

  @Override
  public @Nullable Assignment next() {
    // A straggler keeps its aircraft, and the others go on without them.
    if (waiting.isEmpty() && !stalled && (out == 0 || run.elapsed().compareTo(answersDue) > 0)) {
      beginPass();
    }
    long bytes = run.paid() ? 0 : wholeHeapBytes / parts();
    if (waiting.isEmpty() || longest() < LEAST_SPARE * pass.seconds || !run.heap.reserve(bytes)) {
      return null;
    }
    Partition.Subset subset = waiting.remove();
    return dive(working.lease(subset.tails(), subset.openTrips()))
        .thenOnRelease(() -> run.heap.release(bytes));
  }

  private void beginPass() {
    if (pass.answers > 0) {
      stalled = pass.gain * parts() / pass.answers < PROGRESS;
      pass = after(pass);
    }
    if (run.master.score().beats(working.score())) {
      working = run.master.working();
    }
    int free = working.freeTails().length;
    int subsets = Math.round((float) parts() * free / run.problem.tailCount());
    if (!stalled && subsets > 0) {
      waiting.addAll(Partition.of(working, Math.min(subsets, free), run.random));
    }
  }

  /** Larger subsets, or more rounds once they are as large as can be. Less if time is short. */
  private Pass after(Pass last) {
    double spent = run.efforts.of(EFFORT).seconds();
    double took = Math.max(1e-3, spent - last.secondsBefore) / last.answers;
    double growth = Math.min(GROWTH, longest() / (GROWTH * took));
    double requests =
        Math.min(largest, Math.max(SMALLEST, last.requests * Math.pow(growth, 1 / POWER)));
    double larger = Math.pow(requests / last.requests, POWER);
    double rounds =
        Math.max(FIRST_ROUNDS, Math.min(DiveLength.MOST_ROUNDS, last.rounds * growth / larger));
    return new Pass(requests, rounds, took * larger * rounds / last.rounds, spent);
  }

  private int parts() {
    return (int) Math.ceil(run.problem.tripCount() / pass.requests);
  }

  /** The most seconds that a dive could have now. */
  private double longest() {
    return Math.min(run.maxTimePerTask().toMillis() / 1e3, Diving.secondsLeft(run, 0));
  }

  private Assignment dive(Lease lease) {
    Pass own = pass;
    List<String> requests = lease.requests();
    List<Double> known = duals.of(requests);
    double seconds = Math.min(longest(), Math.max(LEAST_SECONDS, SPARE * own.seconds));
    Duration time = Duration.ofMillis((long) (1e3 * seconds));
    answersDue = run.elapsed().plus(time).plus(run.latency());
    out++;
    return new Assignment(
            EFFORT,
            lease.itineraries(),
            lease.open(),
            new PoolingJob(
                new DiveLength((int) own.rounds, true), !known.isEmpty(), known, false, false),
            time,
            result -> {
              double before = run.master.score().cost();
              Score started = lease.working.score();
              double gain = lease.mergeIfBetter(result.itineraries());
              own.gain +=
                  lease.working.score().unserved() < started.unserved()
                      ? 1
                      : gain / Math.max(Double.MIN_NORMAL, started.cost());
              own.answers++;
              duals.keep(requests, result.figures());
              run.master.offer(lease.working);
              return before - run.master.score().cost();
            },
            lease::release)
        .thenOnRelease(() -> out--);
  }

  @Override
  public boolean exhausted() {
    return stalled;
  }
}
