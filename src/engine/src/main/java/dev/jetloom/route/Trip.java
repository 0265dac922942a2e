package dev.jetloom.route;

import dev.jetloom.model.Commitments;
import dev.jetloom.model.Request;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A request compiled for search. */
public final class Trip {
  public final int index;
  public final Request request;
  public final int from;
  public final int to;
  public final int passengers;
  public final double weightKg;
  public final int maxStops;
  public final double stopPenalty;
  public final boolean exclusive;

  /** {@link Minutes#NEVER} for no limit. */
  public final int maxRideMinutes;

  /**
   * The bounds that may not be missed at any price, those that follow from the ride limit too. See
   * {@link Minutes} for absent ones.
   */
  public final int earliestDeparture;

  public final int latestDeparture;
  public final int earliestArrival;
  public final int latestArrival;

  /** The price of a minute outside the wanted times; 0 for a request with hard windows. */
  public final double missPenalty;

  /** The bounds as booked. */
  public final int wantedFrom;

  public final int wantedUntil;
  public final int wantedArrivalFrom;
  public final int wantedArrivalUntil;

  /** Equal for requests that differ only in id, party size and weight. */
  public final int group;

  /** The cheaper of charter and decline; infinite if the request must be flown. */
  public final double outsideCost;

  /** The aircraft that the request is tied to or was promised. Do not change it. */
  public final int[] favouredTails;

  /** The aircraft that a replan pays to take it off, or -1. */
  public final int plannedTail;

  /** The aircraft that may not fly it; null if there is none, or if it is tied to one. */
  private final @Nullable BitSet barred;

  /** The one aircraft that it is tied to, or -1. */
  private final int pinnedTail;

  private final int rank;
  private final double downgradeCost;
  private final double changePenalty;

  /** True if no aircraft is barred or costs extra, which saves the hot path the question. */
  final boolean indifferent;

  Trip(int index, Request request, int group, Problem problem) {
    this.index = index;
    this.request = request;
    this.group = group;
    from = problem.airport(request.from());
    to = problem.airport(request.to());
    passengers = request.passengers();
    weightKg = request.weightKg();
    maxStops = Math.min(request.maxStops(), Minutes.NEVER);
    stopPenalty = request.stopPenalty();
    exclusive = request.exclusive();
    maxRideMinutes = Minutes.orNever(request.maxRideMinutes());
    wantedFrom = Minutes.orAlways(request.departure().earliest());
    wantedUntil = Minutes.orNever(request.departure().latest());
    wantedArrivalFrom = Minutes.orAlways(request.arrival().earliest());
    wantedArrivalUntil = Minutes.orNever(request.arrival().latest());
    Commitments commitments = problem.commitments();
    int late =
        request.missPenaltyPerMinute() == null ? 0 : Minutes.orNever(request.maxMissMinutes());
    int early = commitments.neverEarly().contains(request.id()) ? 0 : late;
    missPenalty = late == 0 ? 0 : Objects.requireNonNull(request.missPenaltyPerMinute());
    latestDeparture = Math.min(Minutes.NEVER, wantedUntil + late);
    earliestArrival = Math.max(Minutes.ALWAYS, wantedArrivalFrom - early);
    boolean limited = maxRideMinutes < Minutes.NEVER;
    earliestDeparture =
        Math.max(
            Math.max(Minutes.ALWAYS, wantedFrom - early),
            limited ? earliestArrival - maxRideMinutes : Minutes.ALWAYS);
    latestArrival =
        Math.min(
            Math.min(Minutes.NEVER, wantedArrivalUntil + late),
            limited ? latestDeparture + maxRideMinutes : Minutes.NEVER);
    outsideCost = Math.min(orInfinite(request.charterCost()), orInfinite(request.declineCost()));
    BitSet only =
        request.onlyAircraft() == null ? null : problem.tailsNamed(request.onlyAircraft());
    BitSet excluded = problem.tailsNamed(request.excludedAircraft());
    pinnedTail =
        only != null && only.cardinality() == 1 && !only.intersects(excluded)
            ? only.nextSetBit(0)
            : -1;
    barred = pinnedTail >= 0 ? null : barred(only, excluded, problem.tailCount());
    rank = request.type() == null ? Integer.MIN_VALUE : problem.rank(request.type());
    downgradeCost = orInfinite(request.downgradeCost());
    String planned = commitments.plannedAircraft().get(request.id());
    plannedTail = planned == null ? -1 : problem.tailsNamed(List.of(planned)).nextSetBit(0);
    changePenalty = planned == null ? 0 : commitments.changePenalty();
    favouredTails =
        (only != null ? only.stream() : IntStream.of(plannedTail).filter(tail -> tail >= 0))
            .toArray();
    indifferent =
        only == null && excluded.isEmpty() && request.type() == null && changePenalty == 0;
  }

  private static @Nullable BitSet barred(@Nullable BitSet only, BitSet excluded, int tails) {
    BitSet barred = new BitSet();
    if (only != null) {
      barred.set(0, tails);
      barred.andNot(only);
    }
    barred.or(excluded);
    return barred.isEmpty() ? null : barred;
  }

  private static double orInfinite(@Nullable Double price) {
    return price == null ? Double.POSITIVE_INFINITY : price;
  }

  /** Whether it is tied to one aircraft. */
  public boolean pinned() {
    return pinnedTail >= 0;
  }

  /** What flying on this aircraft costs extra, for a downgrade or a change; infinite if barred. */
  public double surcharge(Tail tail) {
    if (indifferent) {
      return 0;
    }
    if (pinnedTail >= 0 ? tail.index != pinnedTail : barred != null && barred.get(tail.index)) {
      return Double.POSITIVE_INFINITY;
    }
    return (tail.performance.type.rank() < rank ? downgradeCost : 0) + changeCost(tail);
  }

  /** The part of the surcharge that steers a replan and is no part of the schedule's cost. */
  public double changeCost(Tail tail) {
    return tail.index == plannedTail ? 0 : changePenalty;
  }

  /** Whether it is unserved when it is not flown. */
  public boolean mandatory() {
    return outsideCost == Double.POSITIVE_INFINITY;
  }

  /** The price of the minutes by which these times miss the wanted ones. */
  public double missCost(int departure, int arrival) {
    return missPenalty
        * (Math.max(0, wantedFrom - departure)
            + Math.max(0, departure - wantedUntil)
            + Math.max(0, wantedArrivalFrom - arrival)
            + Math.max(0, arrival - wantedArrivalUntil));
  }

  public String id() {
    return request.id();
  }
}
