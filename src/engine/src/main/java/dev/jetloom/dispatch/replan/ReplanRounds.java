package dev.jetloom.dispatch.replan;

import dev.jetloom.dispatch.FleetItineraries;
import dev.jetloom.dispatch.SearchTerms;
import dev.jetloom.dispatch.TrialFleet;
import dev.jetloom.model.Itinerary;
import dev.jetloom.model.Request;
import dev.jetloom.route.Deadline;
import dev.jetloom.route.Trip;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A replan's search, in widening circles. First only the displaced move; then the few bystanders in
 * their way; and only to serve somebody who is still left, anybody nearby.
 */
final class ReplanRounds {
  /**
   * In the last round a change costs this many ordinary flights more, as does a bystander's minute.
   */
  private static final double FIRMNESS = 4;

  /** With this many displaced, one long cooling does better than the first two circles in turn. */
  private static final int WIDE = 100;

  private final ReplanScope scope;
  private final Set<String> displaced;
  private final SubsetSearch searcher;

  ReplanRounds(ReplanScope scope, SubsetSearch searcher) {
    this.scope = scope;
    this.searcher = searcher;
    displaced = scope.movable();
  }

  /**
   * @param before the touched aircraft as they were planned
   */
  FleetItineraries run(FleetItineraries start, TrialFleet before, Deadline deadline) {
    FleetItineraries flying =
        displaced.size() < WIDE
            ? inTwoCircles(start, before, deadline)
            : atOnce(start, before, deadline);
    return unserved(flying).isEmpty() ? flying : rescue(flying, deadline);
  }

  private FleetItineraries inTwoCircles(
      FleetItineraries start, TrialFleet before, Deadline deadline) {
    FleetItineraries moved = move(scope, start, displaced, deadline.share(0.4));
    ReplanCandidates candidates = new ReplanCandidates(scope, moved);
    Set<String> causes = new LinkedHashSet<>(displaced);
    causes.addAll(candidates.companions(before));
    FleetItineraries flying = clear(moved, candidates, causes, deadline.share(0.15));
    ReplanScope wider = withBlockers(causes, candidates, deadline.share(0.2));
    return wider.movable().size() == displaced.size()
        ? flying
        : move(wider, flying, causes, deadline.share(unserved(flying).isEmpty() ? 1 : 0.4));
  }

  /** Everybody who was to fly on a touched aircraft may move, and those in the way. */
  private FleetItineraries atOnce(FleetItineraries start, TrialFleet before, Deadline deadline) {
    Set<String> causes = new LinkedHashSet<>(displaced);
    before.routes().stream()
        .flatMap(route -> before.waiting(route).stream())
        .map(Trip::id)
        .filter(start::flies)
        .forEach(causes::add);
    ReplanCandidates candidates = new ReplanCandidates(scope, start);
    FleetItineraries flying = clear(start, candidates, causes, deadline.share(0.15));
    boolean rescuing = unserved(flying).stream().anyMatch(candidates::isPossible);
    ReplanScope wider = withBlockers(causes, candidates, deadline.share(0.12));
    return move(wider, flying, causes, deadline.share(rescuing ? 0.93 : 1));
  }

  /**
   * Clears aircraft for the unserved.
   *
   * @param causes gains those who change aircraft for them
   */
  private FleetItineraries clear(
      FleetItineraries flying, ReplanCandidates candidates, Set<String> causes, Deadline deadline) {
    FleetItineraries cleared = candidates.clearFor(unserved(flying), deadline);
    for (Itinerary itinerary : flying.all()) {
      Set<String> putOff = new LinkedHashSet<>(itinerary.requests());
      cleared.of(itinerary.aircraft()).requests().forEach(putOff::remove);
      causes.addAll(putOff);
    }
    return cleared;
  }

  private ReplanScope withBlockers(
      Set<String> causes, ReplanCandidates candidates, Deadline deadline) {
    return scope
        .widened(causes)
        .widened(
            displaced.stream().flatMap(id -> candidates.blockers(id, deadline).stream()).toList());
  }

  private FleetItineraries move(
      ReplanScope allowed, FleetItineraries flying, Set<String> causes, Deadline deadline) {
    if (causes.isEmpty() || deadline.passed()) {
      return flying;
    }
    ReplanCandidates candidates = new ReplanCandidates(allowed, flying);
    double prohibitive = candidates.traits().unservedPenalty();
    FleetItineraries searched =
        searcher.search(
            allowed.terms(),
            flying,
            candidates.helpers(allowed.movable(), deadline.share(0.1)),
            unflown(allowed.movable(), flying),
            request -> allowed.restricted(request, displaced, prohibitive),
            allowed.movable().size(),
            deadline);
    return flying.withRipples(searched, causes);
  }

  private static Set<String> unflown(Set<String> requests, FleetItineraries flying) {
    return requests.stream().filter(id -> !flying.flies(id)).collect(Collectors.toSet());
  }

  /** Frees everybody nearby, at prices that no saving would pay, and keeps only a fuller plan. */
  private FleetItineraries rescue(FleetItineraries flying, Deadline deadline) {
    if (deadline.passed()) {
      return flying;
    }
    ReplanCandidates candidates = new ReplanCandidates(scope, flying);
    double firm = scope.penalties().change() + FIRMNESS * candidates.traits().typicalCost();
    SearchTerms terms =
        new SearchTerms(scope.terms().instance(), scope.terms().past(), flying, firm);
    UnaryOperator<Request> restate = request -> reluctant(request, terms, firm);
    Set<String> left = unserved(flying);
    TrialFleet lenient = scope.trialFleet(flying, terms, restate);
    FleetItineraries cleared = new Clearing(lenient).seat(left, deadline.share(0.3));
    Deadline proving = deadline.share(0.3);
    left.removeIf(id -> !cleared.flies(id) && !proving.passed() && candidates.isHopeless(id));
    if (left.isEmpty()) {
      return flying;
    }
    Set<String> aircraft = flying.ripples(cleared, left);
    Set<String> needy = new LinkedHashSet<>(left);
    needy.addAll(candidates.waitingOn(aircraft));
    aircraft.addAll(candidates.helpers(needy, deadline.share(0.2)));
    aircraft.addAll(candidates.neighbours(left));
    int size = aircraft.stream().mapToInt(id -> flying.of(id).requests().size()).sum();
    FleetItineraries searched =
        searcher.search(terms, cleared, aircraft, unflown(left, cleared), restate, size, deadline);
    FleetItineraries rescued = flying.withRipples(searched, left);
    return unserved(rescued).size() < unserved(flying).size() ? rescued : flying;
  }

  private Request reluctant(Request request, SearchTerms terms, double firm) {
    Request timed = request;
    if (scope.tardy().contains(request.id())) {
      timed = scope.timed(request);
    } else if (terms.promised().flies(request.id())) {
      Request tardy = terms.tardy(request, firm, scope.penalties().maxDelayMinutes());
      timed =
          tardy.maxMissMinutes() == null
              ? tardy
              : tardy.toBuilder().missPenaltyPerMinute(firm).build();
    }
    return SearchTerms.isMandatory(request)
        ? timed
        : timed.toBuilder()
            .charterCost(null)
            .declineCost(SearchTerms.outsideCost(request) + firm)
            .build();
  }

  /** Of those who had a seat or are displaced. */
  private Set<String> unserved(FleetItineraries flying) {
    return scope.terms().instance().requests().stream()
        .filter(SearchTerms::isMandatory)
        .map(Request::id)
        .filter(
            id ->
                !flying.flies(id) && (displaced.contains(id) || scope.terms().promised().flies(id)))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }
}
