package dev.jetloom.pooling.loads;

import dev.jetloom.model.Period;
import dev.jetloom.route.Performance;
import dev.jetloom.route.Tolerance;
import dev.jetloom.route.Trip;
import java.util.Arrays;

/**
 * Requests between the same two airports that make the whole ride together. Times count from the
 * start of the horizon.
 */
public final class Pool {
  public final int[] trips;
  final int from;
  final int to;
  final int seats;
  final double weightKg;
  final int firstTakeoff;
  final int lastTakeoff;
  final int firstLanding;
  final int lastLanding;
  final boolean mayStop;
  public final double stopPenalty;
  final int maxRideMinutes;

  /** One request alone. An exclusive one takes every seat. Soft windows are kept if they can be. */
  Pool(Trip trip, Performance type, Period horizon) {
    trips = new int[] {trip.index};
    from = trip.from;
    to = trip.to;
    seats = trip.exclusive ? Math.max(type.seats, trip.passengers) : trip.passengers;
    weightKg = trip.weightKg;
    maxRideMinutes = trip.maxRideMinutes;
    int ready = Math.max(trip.wantedFrom, horizon.from());
    boolean late =
        ready > trip.wantedUntil
            || ready + type.shortcuts.minutes(from, to) > trip.wantedArrivalUntil;
    firstTakeoff = ready - horizon.from();
    lastTakeoff =
        Math.min(late ? trip.latestDeparture : trip.wantedUntil, horizon.until()) - horizon.from();
    firstLanding = Math.max(trip.wantedArrivalFrom, horizon.from()) - horizon.from();
    lastLanding =
        Math.min(late ? trip.latestArrival : trip.wantedArrivalUntil, horizon.until())
            - horizon.from();
    mayStop = trip.maxStops > 0;
    stopPenalty = trip.stopPenalty;
  }

  /** Two pools as one, which may not fit any aircraft. */
  Pool(Pool one, Pool other) {
    trips = Arrays.copyOf(one.trips, one.trips.length + other.trips.length);
    System.arraycopy(other.trips, 0, trips, one.trips.length, other.trips.length);
    from = one.from;
    to = one.to;
    seats = one.seats + other.seats;
    weightKg = one.weightKg + other.weightKg;
    firstTakeoff = Math.max(one.firstTakeoff, other.firstTakeoff);
    lastTakeoff = Math.min(one.lastTakeoff, other.lastTakeoff);
    firstLanding = Math.max(one.firstLanding, other.firstLanding);
    lastLanding = Math.min(one.lastLanding, other.lastLanding);
    mayStop = one.mayStop && other.mayStop;
    stopPenalty = one.stopPenalty + other.stopPenalty;
    maxRideMinutes = Math.min(one.maxRideMinutes, other.maxRideMinutes);
  }

  /** Whether the type can carry it, and its windows allow a ride of this many minutes. */
  boolean fits(TypeFamily family, int minutes) {
    return seats <= family.lifting().seats
        && minutes <= maxRideMinutes
        && weightKg <= family.lifting().liftKg(from) + Tolerance.LOAD_KG
        && firstTakeoff <= lastTakeoff
        && Math.max(firstTakeoff + minutes, firstLanding) <= lastLanding;
  }
}
