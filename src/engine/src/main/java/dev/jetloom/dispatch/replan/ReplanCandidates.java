package dev.jetloom.dispatch.replan;

import dev.jetloom.dispatch.FleetItineraries;
import dev.jetloom.dispatch.TrialFleet;
import dev.jetloom.dispatch.explain.Conflicts;
import dev.jetloom.route.Deadline;
import dev.jetloom.route.Traits;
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
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the few aircraft and bystanders that are worth a replan's search. */
final class ReplanCandidates {
  private static final int OFFERS_PER_REQUEST = 8;
  private static final int BLOCKERS_PER_REQUEST = 2;
  private static final int NEAR = 30;

  private final ReplanScope scope;
  private final TrialFleet fleet;

  private final Clearing clearing;
  private final Map<Trip, Double> elsewhere = new HashMap<>();

  /** By bystander, its aircraft's route without it. */
  private final Map<Trip, Route> freed = new HashMap<>();

  ReplanCandidates(ReplanScope scope, FleetItineraries flying) {
    this.scope = scope;
    fleet = scope.trialFleet(flying);
    clearing = new Clearing(fleet);
  }

  Traits traits() {
    return fleet.problem.traits();
  }

  /** The aircraft that fly these requests, were to fly them, or could take them most cheaply. */
  Set<String> helpers(Collection<String> requests, Deadline deadline) {
    Set<String> helpers = scope.terms().promised().carriers(requests);
    helpers.addAll(fleet.flying().carriers(requests));
    List<Route> routes = fleet.routes();
    if (routes.size() <= TrialFleet.SMALL_FLEET) {
      routes.forEach(route -> helpers.add(route.tail().id()));
      return helpers;
    }
    for (String id : requests) {
      Trip trip = fleet.problem.trip(id);
      routes.stream()
          .filter(route -> route.rideOf(trip.index) < 0 && !deadline.passed())
          .map(route -> fleet.cheapest(trip, List.of(route)))
          .filter(Objects::nonNull)
          .sorted(Comparator.comparingDouble(TrialFleet.Fit::extraCost))
          .limit(OFFERS_PER_REQUEST)
          .forEach(fit -> helpers.add(fit.route().tail().id()));
    }
    return helpers;
  }

  /** The day with those of some unserved seated for whom an aircraft can be cleared. */
  FleetItineraries clearFor(Collection<String> unserved, Deadline deadline) {
    return clearing.seat(unserved, deadline);
  }

  /** The requests of some aircraft that have not taken off. */
  List<String> waitingOn(Set<String> aircraft) {
    return fleet.routes().stream()
        .filter(route -> aircraft.contains(route.tail().id()))
        .flatMap(route -> fleet.waiting(route).stream())
        .map(Trip::id)
        .toList();
  }

  /** Whether some aircraft was found that could fly it alone. */
  boolean isPossible(String id) {
    return clearing.isPossible(fleet.problem.trip(id));
  }

  /** Whether it is proven that no aircraft could fly it even alone. */
  boolean isHopeless(String id) {
    return Conflicts.exist(fleet.problem, fleet.problem.trip(id));
  }

  /** The aircraft that work near these requests, and those with nothing more to do. */
  Set<String> neighbours(Collection<String> requests) {
    Stream<Route> near =
        requests.stream()
            .flatMap(id -> fleet.near(fleet.problem.trip(id), TrialFleet.SMALL_FLEET).stream());
    Stream<Route> idle =
        fleet.routes().stream()
            .filter(route -> fleet.waiting(route).isEmpty())
            .limit(TrialFleet.SMALL_FLEET);
    return Stream.concat(near, idle).map(route -> route.tail().id()).collect(Collectors.toSet());
  }

  /**
   * Those whom the events leave dearer to fly by more than a change costs, such as one left alone
   * on a leg.
   */
  List<String> companions(TrialFleet before) {
    List<String> companions = new ArrayList<>();
    for (Route planned : before.routes()) {
      for (Trip was : before.waiting(planned)) {
        Trip trip = fleet.problem.hasTrip(was.id()) ? fleet.problem.trip(was.id()) : null;
        Route route = trip == null ? null : fleet.routeOf(trip);
        if (trip != null
            && route != null
            && !scope.movable().contains(trip.id())
            && fleet.burden(route, trip)
                > before.burden(planned, was) + scope.penalties().change()) {
          companions.add(trip.id());
        }
      }
    }
    return companions;
  }

  /** The bystanders whose place would help a displaced request most. */
  List<String> blockers(String id, Deadline deadline) {
    Trip trip = fleet.problem.trip(id);
    Route home = fleet.routeOf(trip);
    if (home != null && !home.movable(home.rideOf(trip.index))) {
      return List.of();
    }
    Route vacated = home == null ? null : fleet.without(home, List.of(trip));
    double price =
        home == null || vacated == null
            ? fleet.problem.unflownCost(trip)
            : home.cost() - vacated.cost();
    Map<String, Double> gains = new LinkedHashMap<>();
    for (Route near : fleet.near(trip, NEAR)) {
      Route route = vacated != null && near.equals(home) ? vacated : near;
      for (Trip other : fleet.waiting(route)) {
        if (!scope.movable().contains(other.id()) && !deadline.passed()) {
          gains.put(other.id(), price - swapCost(trip, other, route, vacated));
        }
      }
    }
    return gains.entrySet().stream()
        .filter(gain -> gain.getValue() > 1e-6)
        .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
        .limit(BLOCKERS_PER_REQUEST)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** What moving the bystander would have saved by itself is no credit to the swap. */
  private double swapCost(Trip trip, Trip other, Route route, @Nullable Route vacated) {
    Route lighter =
        route.equals(vacated)
            ? fleet.without(route, List.of(other))
            : freed.computeIfAbsent(other, leaving -> fleet.without(route, List.of(leaving)));
    TrialFleet.Fit fit = fleet.cheapest(trip, List.of(lighter));
    if (fit == null) {
      return Double.POSITIVE_INFINITY;
    }
    double saved = route.cost() - lighter.cost();
    double away = elsewhere.computeIfAbsent(other, this::costElsewhere);
    TrialFleet.Fit exchange =
        vacated == null || vacated.equals(route) ? null : fleet.cheapest(other, List.of(vacated));
    double rehoused = exchange == null ? away : Math.min(away, exchange.extraCost());
    return fit.extraCost() - saved + rehoused + Math.max(0, saved - away);
  }

  /** One that fits nowhere at once may yet find room, which is worth trying for the unserved. */
  private double costElsewhere(Trip trip) {
    TrialFleet.Fit fit =
        fleet.cheapest(
            trip, fleet.routes().stream().filter(route -> route.rideOf(trip.index) < 0).toList());
    return Math.min(
        trip.outsideCost, fit == null ? traits().unservedPenalty() / 2 : fit.extraCost());
  }
}
