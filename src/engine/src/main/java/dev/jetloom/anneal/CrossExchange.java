package dev.jetloom.anneal;

import dev.jetloom.route.draft.Draft;
import dev.jetloom.route.draft.Fleet;
import dev.jetloom.route.draft.Route;
import dev.jetloom.route.draft.Splice;

/** Two aircraft swap runs of legs that begin and end empty. Either run may be nothing. */
final class CrossExchange implements Move {
  private static final int NEIGHBOURS = 40;
  private static final int TRIES = 6;
  private static final int LONGEST = 4;

  /** The chance that a party which a replan has moved trades with its former aircraft. */
  private static final double RETURNING = 0.4;

  private final Workbench bench;
  private final Fleet fleet;
  private final Draft second;

  CrossExchange(Workbench bench) {
    this.bench = bench;
    fleet = bench.fleet;
    second = new Draft(bench.problem);
  }

  @Override
  public double attempt(double threshold) {
    int trip = bench.anyTrip();
    int position = fleet.carrier(trip);
    if (position < 0) {
      return ABANDONED;
    }
    Route a = fleet.route(position);
    int board = a.board(a.rideOf(trip));
    int partner = partnerOf(trip);
    Route b = fleet.route(partner);
    if (partner == position || bench.closed[partner] || a.cutCount() == 0 || b.cutCount() == 0) {
      return ABANDONED;
    }
    int cutA = a.cutBefore(board);
    int cutB = b.cutBefore(visitAt(b, a.departure(board)));
    for (int i = 0; i < TRIES; i++) {
      int firstA = cutA;
      int firstB = Math.min(b.cutCount() - 1, Math.max(0, cutB + (bench.below(4) + 1) / 2 - 1));
      int lastA = firstA + 1 + bench.below(LONGEST);
      int lastB = firstB + Math.max(0, lastA - firstA + bench.below(3) - 1);
      int shape = bench.below(8);
      if (shape == 0 || shape == 2) {
        lastA = a.cutCount();
        lastB = b.cutCount();
      }
      if (shape == 1 || (shape == 2 && bench.chance(0.3))) {
        firstA = 0;
        firstB = 0;
      }
      double change =
          swap(
              a,
              firstA,
              Math.min(lastA, a.cutCount() - 1),
              b,
              firstB,
              Math.min(lastB, b.cutCount() - 1),
              threshold);
      if (change < ABANDONED) {
        return change;
      }
    }
    return ABANDONED;
  }

  private int partnerOf(int trip) {
    int former = bench.formerCarrier(trip);
    if (former >= 0 && bench.chance(RETURNING)) {
      return former;
    }
    int[] related = bench.problem.related(trip);
    if (bench.chance(0.9)) {
      for (int i = bench.below(NEIGHBOURS); i < related.length; i++) {
        if (fleet.carrier(related[i]) >= 0) {
          return fleet.carrier(related[i]);
        }
      }
    }
    return bench.below(fleet.size());
  }

  /** The visit that the aircraft leaves nearest to an instant. */
  private static int visitAt(Route route, int instant) {
    int legs = route.visits() - 1;
    int visit = 0;
    while (visit < legs && route.departure(visit) < instant) {
      visit++;
    }
    return visit > 0
            && visit < legs
            && instant - route.departure(visit - 1) < route.departure(visit) - instant
        ? visit - 1
        : visit;
  }

  private double swap(
      Route a, int firstA, int lastA, Route b, int firstB, int lastB, double threshold) {
    double estimateB =
        firstA == lastA && firstB == lastB
            ? ABANDONED
            : Splice.estimate(bench.problem, b, firstB, lastB, a, firstA, lastA);
    if (estimateB == ABANDONED
        || estimateB + Splice.estimate(bench.problem, a, firstA, lastA, b, firstB, lastB)
            >= threshold) {
      return ABANDONED;
    }
    Splice.build(bench.draft, a, firstA, lastA, b, firstB, lastB);
    double changeA =
        bench.detours.complete(bench.draft, a.cost() + threshold - estimateB) - a.cost();
    if (changeA == ABANDONED) {
      return ABANDONED;
    }
    Splice.build(second, b, firstB, lastB, a, firstA, lastA);
    if (bench.detours.complete(second, b.cost() + threshold - changeA) == ABANDONED) {
      return ABANDONED;
    }
    return fleet.put(bench.draft) + fleet.put(second);
  }
}
