package dev.jetloom.anneal;

import dev.jetloom.route.Problem;
import dev.jetloom.route.Trip;
import dev.jetloom.route.draft.Detours;
import dev.jetloom.route.draft.Draft;
import dev.jetloom.route.draft.Fleet;
import dev.jetloom.route.draft.Inserter;
import dev.jetloom.route.draft.Route;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A fleet and the tools that moves share. It belongs to one thread. */
public final class Workbench {
  /** Little can be done around a pinned request, so another is drawn in its place this often. */
  private static final int REDRAWS = 7;

  /** The same for one that a replan has neither moved nor allowed to be late. */
  private static final int UNDISTURBED_REDRAWS = 4;

  public final Problem problem;
  public final Fleet fleet;
  public final SplittableRandom random;
  public final Draft draft;
  public final Detours detours;
  public final Inserter inserter;

  /** By position in the fleet: aircraft that must be given no request. */
  public final boolean[] closed;

  /** By request: the price of leaving it unserved, where {@link Squeeze} has set its own. */
  double @Nullable [] pressure;

  public Workbench(Fleet fleet, long seed) {
    this.fleet = fleet;
    problem = fleet.problem();
    random = new SplittableRandom(seed);
    draft = new Draft(problem);
    detours = new Detours(problem);
    inserter = new Inserter(problem, detours, random);
    closed = new boolean[fleet.size()];
  }

  public double unflownCost(int index) {
    Trip trip = problem.trip(index);
    return pressure != null && trip.mandatory() ? pressure[index] : problem.unflownCost(trip);
  }

  public boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** A number from 0 up to but without a bound; quicker than an exactly even draw. */
  public int below(int bound) {
    return (int) (((random.nextLong() >>> 32) * bound) >>> 32);
  }

  public int anyTrip() {
    int trip = fleet.trip(below(fleet.tripCount()));
    for (int redraws = 0; redraws < redrawsFor(problem.trip(trip)); redraws++) {
      trip = fleet.trip(below(fleet.tripCount()));
    }
    return trip;
  }

  private int redrawsFor(Trip trip) {
    if (trip.pinned()) {
      return REDRAWS;
    }
    boolean undisturbed =
        trip.plannedTail >= 0
            && trip.missPenalty == 0
            && fleet.carrier(trip.index) == fleet.positionOf(trip.plannedTail);
    return undisturbed ? UNDISTURBED_REDRAWS : 0;
  }

  /**
   * The position of the aircraft that a replan has taken a request off; negative if it has not, or
   * if that aircraft is not in the fleet.
   */
  int formerCarrier(int trip) {
    int planned = problem.trip(trip).plannedTail;
    int position = planned < 0 ? -1 : fleet.positionOf(planned);
    return position == fleet.carrier(trip) ? -1 : position;
  }

  /**
   * Takes requests off a route, and the visits that only they needed.
   *
   * @param leaving whether a ride goes, by its number; rides under way stay regardless
   * @return what that adds to the cost of the routes
   */
  public double unload(Route route, IntPredicate leaving) {
    removeRides(route, leaving);
    boolean[] needed = draft.busyVisits();
    if (problem.traits().plain() || chance(0.8)) {
      draft.dropIdleVisits(false);
    } else {
      dropVisitsLeftIdle(route, needed);
    }
    if (detours.complete(draft, Double.POSITIVE_INFINITY) == Double.POSITIVE_INFINITY) {
      // Flying the same legs with fewer passengers is always legal.
      removeRides(route, leaving);
      draft.evaluate();
    }
    return fleet.put(draft);
  }

  private void removeRides(Route route, IntPredicate leaving) {
    draft.copyOf(route);
    for (int ride = route.rides() - 1; ride >= 0; ride--) {
      if (route.movable(ride) && leaving.test(ride)) {
        draft.removeRide(ride);
      }
    }
  }

  /** Keeps the technical stops, which may be better ones than the search would think of again. */
  private void dropVisitsLeftIdle(Route route, boolean[] needed) {
    for (int visit = route.visits() - 2; visit > route.tail().frozenLegs; visit--) {
      if (!needed[visit] && !route.isIdle(visit) && route.stage(visit - 1) == route.stage(visit)) {
        draft.removeVisit(visit);
      }
    }
  }
}
