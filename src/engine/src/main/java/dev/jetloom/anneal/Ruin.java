package dev.jetloom.anneal;

import dev.jetloom.route.Minutes;
import dev.jetloom.route.draft.Fleet;
import dev.jetloom.route.draft.Route;

/** Removes strings of visits from routes with related requests. */
final class Ruin {
  private static final int MAX_STRINGS = 3;
  private static final int MAX_VISITS = 4;
  private static final int MAX_OPEN = 4;

  /** The chances of emptying a route, of sparing half a string, and of moving a crew change. */
  private static final double WHOLE_ROUTE = 0.005;

  private static final double SPARSE = 0.1;
  private static final double RESTAGE = 0.1;

  /** Passing over some neighbours brings more different routes together. */
  private static final double PASS_OVER = 0.5;

  /** The chance of also making room on the aircraft that a replan has taken a party off. */
  private static final double RETURNING = 0.5;

  private final Workbench bench;
  private final Fleet fleet;
  private final Pending pending;
  private final Reroute reroute;
  private boolean[] leaves = new boolean[32];

  /** The positions of the routes that the last ruin touched. */
  final int[] touched = new int[MAX_STRINGS + 3];

  int touchedCount;

  Ruin(Workbench bench, Pending pending) {
    this.bench = bench;
    this.pending = pending;
    fleet = bench.fleet;
    reroute = new Reroute(bench);
  }

  /** Fills the pending requests, and gives the change in cost with those costing nothing. */
  double apply() {
    pending.clear();
    touchedCount = 0;
    double openShare = bench.pressure != null ? 0.5 : 0.1;
    int seed =
        fleet.openCount() > 0 && bench.chance(openShare)
            ? fleet.openTrip(bench.below(fleet.openCount()))
            : bench.anyTrip();
    int strings = 1 + bench.below(bench.chance(0.05) ? touched.length : MAX_STRINGS);
    int lifted = 0;
    double change = 0;
    int[] related = bench.problem.related(seed);
    for (int i = -1; i < related.length && touchedCount < Math.min(strings, fleet.size()); i++) {
      int trip = i < 0 ? seed : related[i];
      int carrier = fleet.carrier(trip);
      if (carrier == Fleet.ABSENT || (i >= 0 && bench.chance(PASS_OVER))) {
        continue;
      }
      if (carrier >= 0 && !isTouched(carrier)) {
        touched[touchedCount++] = carrier;
        change += makeRoomToReturn(trip);
        change += removeString(carrier, trip);
      }
    }
    for (int i = -1;
        i < Math.min(related.length, 30)
            && lifted < MAX_OPEN
            && fleet.openCount() > pending.size() - lifted;
        i++) {
      int trip = i < 0 ? seed : related[i];
      if (fleet.carrier(trip) == Fleet.OPEN
          && (i < 0 || bench.chance(0.5))
          && !pending.contains(trip)) {
        pending.add(trip);
        change -= bench.unflownCost(trip);
        lifted++;
      }
    }
    return change;
  }

  /** May remove the string that a flown request's former aircraft has at about its time. */
  private double makeRoomToReturn(int trip) {
    int former = bench.formerCarrier(trip);
    if (former < 0
        || touchedCount == touched.length
        || isTouched(former)
        || !bench.chance(RETURNING)) {
      return 0;
    }
    Route present = fleet.route(fleet.carrier(trip));
    int takeoff = present.departure(present.board(present.rideOf(trip)));
    Route route = fleet.route(former);
    int nearest = -1;
    for (int ride = 0, least = Minutes.NEVER; ride < route.rides(); ride++) {
      int apart = Math.abs(route.departure(route.board(ride)) - takeoff);
      if (route.movable(ride) && apart < least) {
        nearest = route.trip(ride);
        least = apart;
      }
    }
    if (nearest < 0) {
      return 0;
    }
    touched[touchedCount++] = former;
    return removeString(former, nearest);
  }

  private boolean isTouched(int position) {
    for (int i = 0; i < touchedCount; i++) {
      if (touched[i] == position) {
        return true;
      }
    }
    return false;
  }

  private double removeString(int position, int trip) {
    Route route = fleet.route(position);
    int around = route.rideOf(trip);
    int longest = Math.max(MAX_VISITS, route.visits() / 3);
    int length = bench.chance(WHOLE_ROUTE) ? 2 * route.visits() : 1 + bench.below(longest);
    int centre = bench.chance(0.5) ? route.board(around) : route.alight(around);
    int first = length > longest ? 0 : centre - bench.below(length);
    double share = bench.chance(SPARSE) ? 0.5 : 1;
    if (leaves.length < route.rides()) {
      leaves = new boolean[2 * route.rides()];
    }
    for (int ride = 0; ride < route.rides(); ride++) {
      boolean inside =
          within(route.board(ride), first, length) || within(route.alight(ride), first, length);
      leaves[ride] =
          inside && route.movable(ride) && (share == 1 || ride == around || bench.chance(share));
      if (leaves[ride]) {
        pending.add(route.trip(ride));
      }
    }
    double change = bench.unload(route, ride -> leaves[ride]);
    if (route.tail().stageCount() > 1 && bench.chance(RESTAGE)) {
      change += reroute.moveCrewChange(fleet.route(position));
    }
    return change;
  }

  private static boolean within(int visit, int first, int length) {
    return visit >= first && visit < first + length;
  }
}
