package dev.jetloom.dispatch.replan;

import dev.jetloom.dispatch.FleetItineraries;
import dev.jetloom.dispatch.SearchTerms;
import dev.jetloom.dispatch.Seat;
import dev.jetloom.dispatch.TrialFleet;
import dev.jetloom.model.Request;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Who a replan may disturb, and how. Everybody else is a bystander, who keeps their aircraft and is
 * no later than before.
 *
 * @param movable may change aircraft, be chartered or be declined
 * @param tardy the movable who may also be late
 */
record ReplanScope(SearchTerms terms, Penalties penalties, Set<String> movable, Set<String> tardy) {
  /** Of two parties that cannot both fly, the one that had a seat keeps it. */
  private static final double SENIORITY = 1.5;

  ReplanScope widened(Collection<String> others) {
    Set<String> all = new LinkedHashSet<>(movable);
    all.addAll(others);
    return new ReplanScope(terms, penalties, all, tardy);
  }

  Request timed(Request request) {
    return tardy.contains(request.id())
        ? terms.tardy(request, penalties.delayPerMinute(), penalties.maxDelayMinutes())
        : terms.punctual(request);
  }

  /** The whole fleet at the true penalties, with everybody who is flown or movable. */
  TrialFleet trialFleet(FleetItineraries flying) {
    return trialFleet(flying, terms, this::timed);
  }

  /** The same on other terms. */
  TrialFleet trialFleet(
      FleetItineraries flying, SearchTerms other, UnaryOperator<Request> restate) {
    List<Request> requests =
        other.instance().requests().stream()
            .filter(request -> flying.flies(request.id()) || movable.contains(request.id()))
            .map(restate)
            .toList();
    return new TrialFleet(other.compile(other.instance().aircraft(), requests), flying);
  }

  /**
   * The request as a search sees it. One of the displaced may be left out at a price above any
   * flying, which is still far below a bystander's, so that no seat is taken to give it one.
   */
  Request restricted(Request request, Set<String> displaced, double prohibitive) {
    Seat seat = terms.promised().seat(request.id());
    if (seat != null && !movable.contains(request.id())) {
      return timed(SearchTerms.mandatory(request)).toBuilder()
          .onlyAircraft(List.of(seat.aircraft()))
          .build();
    }
    return displaced.contains(request.id()) && SearchTerms.isMandatory(request)
        ? timed(request).toBuilder()
            .declineCost(prohibitive * (seat == null ? 1 : SENIORITY))
            .build()
        : timed(request);
  }
}
