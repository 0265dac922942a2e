package dev.jetloom.pooling;

import dev.jetloom.pooling.loads.LoadedLeg;
import dev.jetloom.pooling.loads.PoolRide;
import dev.jetloom.pooling.loads.TypeFamily;
import dev.jetloom.route.Deadline;
import dev.jetloom.route.Problem;
import dev.jetloom.route.Sectors;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds routes of one family of types that pay at the master's duals. */
final class SweepPricer {
  /** The routes tried in a round, for each request. */
  private static final double ROUTES = 1.7;

  /** A round sweeps each class once. Beyond this many, or its sweeps, they take turns. */
  private static final int MOST_CLASSES = 48;

  /** The price of a flying minute is steered so that this share of the routes need trimming. */
  private static final double TOO_LONG = 0.33;

  private static final double MINUTE_PRICE_STEP = 0.05;

  /** The master is balanced between sweeps, or all of them would chase the same requests. */
  private static final int SWEEPS_TO_CATCH_UP = 2;

  /** The share of floating duties that are drawn afresh, and not near those of a column in use. */
  private static final double FRESH_DUTIES = 0.25;

  private final Problem problem;
  private final TypeFamily family;
  private final DiveMaster master;
  private final List<PricingClass> classes;
  private final ColumnOffers offers;
  private final SecondThread second;

  /** Classes take these in turn, so that one can be swept while another's routes are offered. */
  private final List<BidirectionalSweep> lanes;

  private final BidirectionalSweep samplersSweeps;
  private final LegSampler sampler;
  private final DutyWindows windows;
  private final SplittableRandom random;
  private final double costPerMinute;

  private final LegSequence route = new LegSequence();
  private LegNetwork network;
  private @Nullable Supplier<LegNetwork> nextNetwork;
  private int turn;
  private int lane;

  /** There must be a class. */
  SweepPricer(
      Problem problem,
      TypeFamily family,
      List<PricingClass> classes,
      PoolRide[] rides,
      DiveMaster master,
      ColumnOffers offers,
      SecondThread second,
      SplittableRandom random) {
    this.problem = problem;
    this.family = family;
    this.classes = classes;
    this.master = master;
    this.offers = offers;
    this.random = random;
    this.second = second;
    lanes =
        Stream.generate(() -> new BidirectionalSweep(problem, family))
            .limit(second.exists() ? 2 : 1)
            .toList();
    samplersSweeps = second.exists() ? new BidirectionalSweep(problem, family) : lanes.get(0);
    sampler =
        new LegSampler(problem, family, rides, master.taken, samplersSweeps, random.nextLong());
    windows = new DutyWindows(problem, random);
    network = samplersSweeps.network(List.of());
    double minutes =
        problem.trips().stream()
            .mapToInt(trip -> family.timing().shortcuts.minutes(trip.from, trip.to))
            .filter(direct -> direct < Sectors.UNFLYABLE)
            .average()
            .orElse(1);
    costPerMinute = problem.traits().typicalCost() / minutes;
  }

  /**
   * Replaces the loads that it prices; see {@link LegSampler#network}. With a second thread they
   * are drawn meanwhile, and serve from {@link #endRound} on.
   */
  void sample(int round, double breadth) {
    double minutePrice = classes.stream().mapToDouble(one -> one.minutePrice).average().orElse(0);
    List<RouteStart> free =
        classes.stream()
            .flatMap(one -> one.members.stream())
            .filter(start -> master.aircraft[start.kind] > 0)
            .toList();
    double[] startCosts = master.startCosts();
    double[] requestDuals = master.requestDuals.clone();
    ToDoubleFunction<LoadedLeg> charges = master.charges();
    StageGraph fleet = StageGraph.relaxed(problem, family, free);
    Function<LegNetwork, float[]> sweep =
        all -> {
          all.charge(charges);
          return samplersSweeps.run(
              all, fleet, requestDuals, startCosts, minutePrice, Float.MAX_VALUE);
        };
    if (second.helps(round)) {
      nextNetwork = second.start(() -> sampler.network(sweep, round, breadth));
    } else {
      network = sampler.network(sweep, round, breadth);
    }
  }

  /** Must come before the master next learns or fixes. */
  void endRound() {
    if (nextNetwork != null) {
      network = nextNetwork.get();
      nextNetwork = null;
    }
  }

  /** Offers the master new columns from about so many sweeps, until the deadline at most. */
  void price(int round, int sweeps, Deadline deadline) {
    int depth = second.helps(round) ? lanes.size() : 1;
    network.charge(master.charges());
    List<PricingClass> turns = turns(sweeps);
    int wanted = (int) (ROUTES * problem.tripCount() / turns.size()) + 10;
    Deque<Supplier<ClassSweep>> ahead = new ArrayDeque<>();
    int begun = 0;
    for (int done = 0; ; done++) {
      while (ahead.size() < depth && begun < turns.size() && !deadline.passed()) {
        PricingClass near = turns.get(begun++);
        RouteStart leader = near.nextLeader(master.aircraft);
        if (leader != null) {
          ClassSweep sweep = sweep(near, leader);
          ahead.add(depth > 1 ? second.start(sweep::run) : sweep::run);
        }
      }
      if (ahead.isEmpty()) {
        return;
      }
      offer(ahead.remove().get(), wanted);
      if (done % (1 + (turns.size() - 1) / sweeps) == 0) {
        master.relax(SWEEPS_TO_CATCH_UP);
      }
    }
  }

  /** The classes to sweep in this round, some more than once. */
  private List<PricingClass> turns(int sweeps) {
    List<PricingClass> turns = new ArrayList<>();
    int count = Math.min(Math.max(MOST_CLASSES, sweeps), classes.size());
    for (int repeat = 0; repeat < Math.max(1, sweeps / count); repeat++) {
      for (int i = 0; i < count; i++) {
        PricingClass next = classes.get((turn + i) % classes.size());
        if (repeat < next.variety) {
          turns.add(next);
        }
      }
    }
    turn = (turn + count) % classes.size();
    return turns;
  }

  private ClassSweep sweep(PricingClass near, RouteStart leader) {
    lane = (lane + 1) % lanes.size();
    List<DutyWindows.Duty> duties = windows.draw(leader, usedDutyStarts(leader));
    StageGraph graph =
        StageGraph.of(problem, family, leader.tail, duties, near.alike(leader, master.aircraft));
    return new ClassSweep(problem, master, near, leader, duties, graph, network, lanes.get(lane));
  }

  private void offer(ClassSweep sweep, int wanted) {
    PricingClass near = sweep.near;
    int tried = 0;
    int tooLong = 0;
    boolean[] covered = new boolean[problem.tripCount()];
    // The cheapest routes are nearly all alike, so it takes the best through each request in turn.
    for (int trip : sweep.promisingRequests()) {
      if (!covered[trip] && tried++ < wanted) {
        RouteStart start = offers.start(sweep.trace(trip, route));
        tooLong += DutyTrimming.apply(route, start, sweep.requestDuals) ? 1 : 0;
        offers.offer(route, start, near, sweep.bestLeg(trip), covered);
      }
    }
    double excess = (double) tooLong / Math.max(1, Math.min(tried, wanted)) - TOO_LONG;
    near.minutePrice = Math.max(0, near.minutePrice + MINUTE_PRICE_STEP * costPerMinute * excess);
  }

  /** Those of a column in use, drawn by its amount; or none. */
  private int[] usedDutyStarts(RouteStart leader) {
    List<RouteColumn> used = master.used();
    if (DutyWindows.floating(leader.tail) && random.nextDouble() > FRESH_DUTIES) {
      for (int tries = 0; tries < Math.min(200, used.size()); tries++) {
        RouteColumn column = used.get(random.nextInt(used.size()));
        if (random.nextDouble() < column.amount) {
          return column.dutyStarts;
        }
      }
    }
    return new int[0];
  }
}
