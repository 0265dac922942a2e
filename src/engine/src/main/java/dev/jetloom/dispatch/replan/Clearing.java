package dev.jetloom.dispatch.replan;

import dev.jetloom.dispatch.FleetItineraries;
import dev.jetloom.dispatch.TrialFleet;
import dev.jetloom.route.Deadline;
import dev.jetloom.route.Tail;
import dev.jetloom.route.Trip;
import dev.jetloom.route.draft.Route;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Seats a party that fits nowhere by clearing an aircraft for it. The aircraft takes back those of
 * its own that still fit, and the others are flown elsewhere. Annealing seldom finds this where
 * only an aircraft or two can get there in time.
 */
final class Clearing {
  /** Of the aircraft that could fly a party alone, those that are tried. */
  private static final int MOST_AIRCRAFT = 12;

  /** Somebody who is put off may have an aircraft cleared in turn, and no further. */
  private static final int LONGEST_CHAIN = 2;

  private final TrialFleet fleet;
  private final Map<Route, Route> cleared = new HashMap<>();

  /** A route that flies the party, and those whom it leaves behind. */
  private record Way(Route route, List<Trip> putOff, double extraCost) {}

  Clearing(TrialFleet fleet) {
    this.fleet = fleet;
  }

  /** Whether some aircraft was found that could fly it alone. */
  boolean isPossible(Trip trip) {
    return fleet.cheapest(trip, fleet.routes().stream().map(this::cleared).toList()) != null;
  }

  /** The fleet changes for a party only if it and all who were put off for it have a seat. */
  FleetItineraries seat(Collection<String> unserved, Deadline deadline) {
    for (String id : unserved) {
      Map<Tail, Route> changed =
          deadline.passed()
              ? null
              : seat(fleet.problem.trip(id), Map.of(), LONGEST_CHAIN, deadline);
      if (changed != null) {
        changed.values().forEach(fleet::put);
      }
    }
    return fleet.flying();
  }

  /** The changes so far with those that seat the party; null if none are found. */
  private @Nullable Map<Tail, Route> seat(
      Trip trip, Map<Tail, Route> before, int chain, Deadline deadline) {
    List<Route> routes =
        fleet.routes().stream().map(route -> before.getOrDefault(route.tail(), route)).toList();
    TrialFleet.Fit fit = fleet.cheapest(trip, routes);
    if (fit != null) {
      return with(before, fit.route());
    }
    for (Way way : chain == 0 || deadline.passed() ? List.<Way>of() : ways(trip, before)) {
      Map<Tail, Route> after = with(before, way.route);
      for (int i = 0; after != null && i < way.putOff.size(); i++) {
        after = deadline.passed() ? null : seat(way.putOff.get(i), after, chain - 1, deadline);
      }
      if (after != null) {
        return after;
      }
    }
    return null;
  }

  private static Map<Tail, Route> with(Map<Tail, Route> changed, Route route) {
    Map<Tail, Route> more = new LinkedHashMap<>(changed);
    more.put(route.tail(), route);
    return more;
  }

  /** On aircraft that are not changed yet, those that put off the fewest first. */
  private List<Way> ways(Trip trip, Map<Tail, Route> changed) {
    return fleet.routes().stream()
        .filter(route -> !changed.containsKey(route.tail()))
        .map(route -> fleet.cheapest(trip, List.of(cleared(route))))
        .filter(Objects::nonNull)
        .sorted(Comparator.comparingDouble(TrialFleet.Fit::extraCost))
        .limit(MOST_AIRCRAFT)
        .map(alone -> refilled(alone.route()))
        .sorted(
            Comparator.<Way>comparingInt(way -> way.putOff.size())
                .thenComparingDouble(Way::extraCost))
        .toList();
  }

  private Route cleared(Route route) {
    return cleared.computeIfAbsent(route, full -> fleet.without(full, fleet.waiting(full)));
  }

  private Way refilled(Route alone) {
    Route planned = Objects.requireNonNull(fleet.route(alone.tail().id()));
    Route route = alone;
    List<Trip> putOff = new ArrayList<>();
    for (Trip own : fleet.waiting(planned)) {
      TrialFleet.Fit fit = fleet.cheapest(own, List.of(route));
      if (fit == null) {
        putOff.add(own);
      } else {
        route = fit.route();
      }
    }
    return new Way(route, putOff, route.cost() - planned.cost());
  }
}
