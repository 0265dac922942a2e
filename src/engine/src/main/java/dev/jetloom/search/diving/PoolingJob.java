package dev.jetloom.search.diving;

import dev.jetloom.anneal.Annealer;
import dev.jetloom.anneal.CheapestInsertion;
import dev.jetloom.anneal.Cooling;
import dev.jetloom.anneal.Squeeze;
import dev.jetloom.anneal.Workbench;
import dev.jetloom.pooling.DiveLength;
import dev.jetloom.pooling.Pooling;
import dev.jetloom.reduce.NearClasses;
import dev.jetloom.route.Deadline;
import dev.jetloom.route.Problem;
import dev.jetloom.route.draft.Fleet;
import dev.jetloom.route.draft.Itineraries;
import dev.jetloom.route.draft.Route;
import dev.jetloom.search.Job;
import dev.jetloom.search.Result;
import dev.jetloom.search.Task;
import dev.jetloom.search.state.TaskFleet;
import dev.jetloom.search.wire.WireTask;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Schedules the task's aircraft by a pooling dive, and fits in any request that it leaves out.
 *
 * <p>The result has no itineraries if the day does not suit. Its figures are the request duals.
 *
 * @param guided whether the task's itineraries are good enough to start from
 * @param requestDuals an earlier dive's in the order of the task's requests, or none
 * @param runsHere see {@link Job#runsHere}
 * @param secondThread whether a core is spare for it
 */
record PoolingJob(
    DiveLength depth,
    boolean guided,
    List<Double> requestDuals,
    boolean runsHere,
    boolean secondThread)
    implements Job {
  /** A round counts as this many steps of annealing, for each request. */
  static final double STEPS_A_REQUEST = 3;

  private static final long HEAP_BYTES_A_REQUEST = 45_000;
  private static final double DIVE_SHARE = 0.97;
  private static final long POLISHING_STEPS_A_REQUEST = 15;
  private static final long SQUEEZING_STEPS_A_REQUEST = 30;

  /** About the most heap that a dive of a problem takes. */
  static long heapBytes(Problem problem) {
    return HEAP_BYTES_A_REQUEST * problem.tripCount() * new NearClasses(problem).families().size();
  }

  @Override
  public Result run(Task task, Deadline deadline) {
    // The cut-down problem has the task's aircraft and requests, in the task's order.
    Problem problem = WireTask.of(task).with(this).problem();
    List<Route> present = new TaskFleet(problem, task.itineraries(), List.of()).fleet.snapshot();
    Pooling.Pooled pooled =
        Pooling.solve(
            problem,
            new Pooling.Origin(present, guided, requestDuals),
            depth,
            secondThread,
            task.seed(),
            deadline.share(DIVE_SHARE));
    if (pooled == null) {
      return Result.NOTHING;
    }
    Fleet fleet = new Fleet(problem, pooled.routes(), leftOut(problem, pooled.routes()));
    long steps = polish(new Workbench(fleet, task.seed()), deadline);
    steps += (long) (STEPS_A_REQUEST * pooled.rounds() * problem.tripCount());
    Itineraries converter = new Itineraries(problem);
    return new Result(
        fleet.snapshot().stream().map(converter::write).toList(),
        List.of(),
        pooled.requestDuals(),
        steps);
  }

  private static int[] leftOut(Problem problem, List<Route> routes) {
    BitSet open = new BitSet();
    open.set(0, problem.tripCount());
    routes.forEach(
        route -> IntStream.range(0, route.rides()).map(route::trip).forEach(open::clear));
    return open.stream().toArray();
  }

  /** Any warmer than the end of an anneal would undo the dive's work. */
  private static long polish(Workbench bench, Deadline deadline) {
    Fleet fleet = bench.fleet;
    CheapestInsertion.fill(
        bench,
        fleet.openTrips(),
        Deadline.in(Duration.ofMillis(200 + (long) (1e3 * deadline.secondsLeft()))));
    double cold = Cooling.of(bench.problem).to();
    Annealer annealer = new Annealer(bench);
    Cooling cooling = new Cooling(cold, cold / 10);
    annealer.run(cooling, POLISHING_STEPS_A_REQUEST * fleet.tripCount(), deadline);
    if (Arrays.stream(fleet.openTrips()).anyMatch(trip -> bench.problem.trip(trip).mandatory())) {
      new Squeeze(bench, annealer)
          .run(SQUEEZING_STEPS_A_REQUEST * fleet.tripCount(), deadline.share(0.5));
      annealer.run(cooling, POLISHING_STEPS_A_REQUEST * fleet.tripCount(), deadline);
    }
    fleet.restore(annealer.best());
    return annealer.steps();
  }
}
