package dev.jetloom.pooling;

import dev.jetloom.colgen.IntSets;
import dev.jetloom.pooling.loads.LoadListing;
import dev.jetloom.pooling.loads.LoadedLeg;
import dev.jetloom.pooling.loads.PoolRide;
import dev.jetloom.pooling.loads.TypeFamily;
import dev.jetloom.route.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Picks the few loads that are worth pricing for every aircraft class. It lists the loads of a
 * sample of rides, sweeps them once for the whole fleet, and keeps those that are nearly their
 * riders' best.
 */
final class LegSampler {
  /** For each request: the loads to look at, and those to keep. */
  private static final double LOOKED_AT = 34;

  private static final double KEPT = 4;

  /** With more rides than this for each request, even the first draw is thinned. */
  private static final double FEW_RIDES = 33;

  /** A sample with this many times the usual loads is drawn again, more thinly, a few times. */
  private static final double CROWDED = 2.5;

  private static final double THINNING = 0.4;
  private static final int REDRAWS = 4;

  /** The last draw is cut off at this many times the usual loads. */
  private static final double OVERFULL = 10;

  /** In typical costs: the regret at which a ride is drawn an eighth as often, and the most. */
  private static final double PATIENCE = 0.3;

  private static final double WORST_REGRET = 3;

  /** Request duals move, so a regret fades by this factor with every draw. */
  private static final float FADE = 0.95f;

  /** Loads that the master's own rides make up are kept with this much more regret. */
  private static final double GRACE = 0.4;

  private final Problem problem;
  private final TypeFamily family;
  private final PoolRide[] rides;
  private final boolean[] taken;
  private final BidirectionalSweep sweeps;
  private final SplittableRandom random;
  private final double unit;
  private final double keptLoads;

  /** The chance of a ride without regret, and the regret of a load that is just kept. */
  private double chance;

  private double width;

  LegSampler(
      Problem problem,
      TypeFamily family,
      PoolRide[] rides,
      boolean[] taken,
      BidirectionalSweep sweeps,
      long seed) {
    this.problem = problem;
    this.family = family;
    this.rides = rides;
    this.taken = taken;
    this.sweeps = sweeps;
    random = new SplittableRandom(seed);
    unit = problem.traits().typicalCost();
    keptLoads = KEPT * DiveScale.of(problem.tripCount()).share() * problem.tripCount();
    chance = Math.min(1, Math.pow(FEW_RIDES * problem.tripCount() / (1 + rides.length), 2));
    width = 0.2 * unit;
  }

  /**
   * The loads to price.
   *
   * @param sweep gives the reduced cost of the whole fleet's best route through each leg
   * @param breadth the share of the usual number of loads to look at
   */
  LegNetwork network(Function<LegNetwork, float[]> sweep, int round, double breadth) {
    double wanted = LOOKED_AT * breadth * problem.tripCount();
    LegNetwork all = sweeps.network(sample(round));
    chance = Math.min(1000, chance * towards(Math.pow(wanted / (1 + all.legs.length), 0.7)));
    float[] through = sweep.apply(all);
    float[] best = all.bestByTrip(through, problem.tripCount());
    boolean[] kept = new boolean[all.legs.length];
    for (int leg = 0; leg < kept.length; leg++) {
      if (through[leg] < Float.POSITIVE_INFINITY
          && worthKeeping(all.legs[leg], through[leg], best, round)) {
        sweeps.markRun(leg, kept);
      }
    }
    List<LoadedLeg> few =
        IntStream.range(0, kept.length)
            .filter(leg -> kept[leg])
            .mapToObj(leg -> all.legs[leg])
            .toList();
    width *= towards(keptLoads * Math.sqrt(breadth) / (1 + few.size()));
    width = Math.max(0.02 * unit, Math.min(WORST_REGRET * unit, width));
    return sweeps.network(few);
  }

  private static double towards(double ratio) {
    return Math.max(0.3, Math.min(2, ratio));
  }

  /** Loads grow with the cube of the rides on a leg, and the sweeps keep room for the most seen. */
  private List<LoadedLeg> sample(int round) {
    for (int redraws = REDRAWS; ; redraws--) {
      List<PoolRide> drawn = Arrays.stream(rides).filter(ride -> drawn(ride, round)).toList();
      int limit = (int) ((redraws > 0 ? CROWDED : OVERFULL) * LOOKED_AT * problem.tripCount());
      List<LoadedLeg> legs = LoadListing.legs(problem, family, drawn, limit);
      if (legs.size() < limit || redraws == 0) {
        for (PoolRide ride : rides) {
          ride.regret *= FADE;
        }
        drawn.forEach(ride -> ride.regret = (float) (WORST_REGRET * unit));
        return legs;
      }
      chance *= THINNING;
    }
  }

  private boolean drawn(PoolRide ride, int round) {
    double odds = 1 + ride.regret / (PATIENCE * unit);
    return (ride.usedIn == round
            || ride.plain()
            || random.nextDouble() * odds * odds * odds < chance)
        && !IntSets.anyMarked(ride.pool.trips, taken);
  }

  /** A load is measured against the best of its worst-off rider. */
  private boolean worthKeeping(LoadedLeg leg, float through, float[] best, int round) {
    float base = Float.NEGATIVE_INFINITY;
    for (int trip : leg.riders) {
      base = best[trip] > base ? best[trip] : base;
    }
    float regret = through > base ? through - base : 0;
    leg.regret(regret);
    return regret <= width || (regret <= width + GRACE * unit && leg.usedIn(round));
  }
}
