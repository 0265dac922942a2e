package dev.jetloom.route;

import dev.jetloom.model.Airport;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/**
 * Which rules an instance uses, and the size of its costs.
 *
 * @param softWindows some request may miss its times at a price
 * @param stopPenalties some request pays for intermediate landings
 * @param plain an insertion that passes the constant-time test is feasible and costs its estimate,
 *     rare cases aside
 * @param allExclusive no two requests can ever share a leg
 * @param groups how many different trips the requests ask for
 * @param typicalCost the cost of a request's direct flight, on average; always positive
 * @param unservedPenalty more than flying one more request can cost
 */
public record Traits(
    boolean softWindows,
    boolean stopPenalties,
    boolean plain,
    boolean allExclusive,
    int groups,
    double typicalCost,
    double unservedPenalty) {

  static Traits of(Problem problem) {
    List<Trip> trips = problem.trips();
    List<Performance> types =
        problem.tails().stream().map(tail -> tail.performance).distinct().toList();
    boolean soft = trips.stream().anyMatch(trip -> trip.missPenalty > 0);
    boolean stops = trips.stream().anyMatch(trip -> trip.stopPenalty > 0 && trip.maxStops > 0);
    boolean plain =
        !soft
            && !problem.rideLimits()
            && types.stream()
                .noneMatch(
                    type ->
                        type.type.fuel() != null
                            || type.timedDuties()
                            || type.liftVaries()
                            || type.shortcuts.any());
    List<Shortcuts> tables = types.stream().map(type -> type.shortcuts).distinct().toList();
    double[] direct = new double[trips.size()];
    double dearest = 0;
    int horizon = problem.horizon().until() - problem.horizon().from();
    for (Trip trip : trips) {
      double cheapest = Double.POSITIVE_INFINITY;
      for (Shortcuts ways : tables) {
        double cost = ways.cost(trip.from, trip.to);
        cheapest = Math.min(cheapest, cost);
        dearest = Math.max(dearest, finite(cost));
      }
      direct[trip.index] = cheapest;
      double miss =
          Math.max(
              trip.missCost(problem.horizon().from(), problem.horizon().from()),
              trip.missCost(problem.horizon().until(), problem.horizon().until()));
      dearest =
          Math.max(
              dearest,
              finite(trip.outsideCost)
                  + trip.stopPenalty
                  + miss
                  + Objects.requireNonNullElse(trip.request.downgradeCost(), 0.0));
    }
    for (Performance type : types) {
      dearest =
          Math.max(
              dearest,
              type.type.costPerDay()
                  + type.type.costPerMinute() * horizon
                  + type.type.costPerLanding());
    }
    for (Airport airport : problem.instance().airports()) {
      dearest = Math.max(dearest, airport.landingFee());
    }
    dearest = Math.max(dearest, problem.commitments().changePenalty());
    double typical = typical(direct);
    if (typical == 0) {
      typical =
          Math.max(1, typical(trips.stream().mapToDouble(trip -> trip.outsideCost).toArray()) / 10);
    }
    int groups = trips.stream().mapToInt(trip -> trip.group + 1).max().orElse(0);
    return new Traits(
        soft,
        stops,
        plain,
        trips.stream().allMatch(trip -> trip.exclusive),
        groups,
        typical,
        200 * (dearest + typical));
  }

  /** The mean of the finite costs. One huge cost counts as 20 times the median. */
  private static double typical(double[] costs) {
    double[] sorted =
        Arrays.stream(costs).filter(c -> c > 0 && Double.isFinite(c)).sorted().toArray();
    double most = sorted.length == 0 ? 0 : 20 * sorted[(sorted.length - 1) / 2];
    return Arrays.stream(sorted).map(cost -> Math.min(cost, most)).average().orElse(0);
  }

  private static double finite(double cost) {
    return Double.isFinite(cost) ? cost : 0;
  }
}
