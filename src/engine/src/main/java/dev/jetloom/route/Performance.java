package dev.jetloom.route;

import dev.jetloom.model.AircraftType;
import dev.jetloom.model.Airport;
import dev.jetloom.model.Fuel;
import dev.jetloom.model.PayloadLimit;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** An aircraft type compiled for search: limits as plain numbers, and its sector tables. */
public final class Performance {
  public final AircraftType type;
  public final Sectors sectors;
  public final Shortcuts shortcuts;
  public final int seats;

  /** Infinite where the type has no limit. Without fuel rules it is the useful load too. */
  public final double maxPayloadKg;

  public final double maxUsefulLoadKg;

  /** {@link Minutes#NEVER} where the type has no limit. */
  public final int maxFlyMinutes;

  public final int maxFlyMinutesIn24Hours;

  /** From the first takeoff to the last landing, so without report and release. */
  public final int maxDutyMinutes;

  /** From a landing to the next takeoff, so with release and report. */
  public final int minRestMinutes;

  public final FuelStops fuelStops;
  public final Stopovers stopovers;

  private final List<Airport> airports;
  private final int[] turnaround;
  private final double[] liftKg;
  private final boolean liftVaries;
  private final int[] loopMinutes;
  private final int[] nearestMinutes;
  private final int[] nearestFuelMinutes;

  Performance(AircraftType type, List<Airport> airports, FlightTables tables) {
    this.type = type;
    this.airports = airports;
    turnaround = tables.turnaround;
    sectors = tables.sectors;
    shortcuts = tables.shortcuts;
    seats = type.seats();
    maxUsefulLoadKg = Objects.requireNonNullElse(type.maxUsefulLoadKg(), Double.POSITIVE_INFINITY);
    maxPayloadKg =
        Math.min(maxUsefulLoadKg, Objects.requireNonNullElse(type.maxPayloadKg(), maxUsefulLoadKg));
    maxFlyMinutes = Minutes.orNever(type.maxFlyMinutes());
    maxFlyMinutesIn24Hours = Minutes.orNever(type.maxFlyMinutesIn24Hours());
    int offAircraft = type.reportMinutes() + type.releaseMinutes();
    maxDutyMinutes =
        type.maxDutyMinutes() == null ? Minutes.NEVER : type.maxDutyMinutes() - offAircraft;
    minRestMinutes =
        type.minRestMinutes() == null ? Minutes.NEVER : type.minRestMinutes() + offAircraft;
    liftKg = airports.stream().mapToDouble(this::liftKg).toArray();
    liftVaries = Arrays.stream(liftKg).anyMatch(kg -> kg < maxPayloadKg);
    fuelStops = new FuelStops(sectors, airports);
    loopMinutes = new int[airports.size()];
    nearestMinutes = new int[airports.size()];
    nearestFuelMinutes = new int[airports.size()];
    stopovers = new Stopovers(this, airports);
  }

  private double liftKg(Airport airport) {
    return airport.payloadLimits().stream()
        .filter(limit -> limit.type().equals(type.id()))
        .mapToDouble(PayloadLimit::maxPayloadKg)
        .reduce(maxPayloadKg, Math::min);
  }

  /** The most payload that a leg from an airport may carry. */
  public double liftKg(int airport) {
    return liftKg[airport];
  }

  /** Whether some airport limits the payload more than the type does. */
  public boolean liftVaries() {
    return liftVaries;
  }

  /** The least time on the ground at an airport: the longer of its turnaround and the type's. */
  public int turnaround(int airport) {
    return turnaround[airport];
  }

  /** The longest leg that the range and every crew limit allow. */
  int longestLegMinutes() {
    int crew = Math.min(maxFlyMinutes, maxDutyMinutes);
    int inADay = maxFlyMinutesIn24Hours < Minutes.DAY ? maxFlyMinutesIn24Hours : Minutes.NEVER;
    return Math.min(
        Sectors.UNFLYABLE - 1,
        Math.min(Minutes.orNever(type.maxLegMinutes()), Math.min(crew, inADay)));
  }

  /** Whether the crew limits depend on when legs are flown, and not only on their shift. */
  public boolean timedDuties() {
    return maxDutyMinutes < Minutes.NEVER
        || (maxFlyMinutes < Minutes.NEVER && minRestMinutes < Minutes.NEVER);
  }

  /** The fuel that a landing must leave, which is more for a last landing where there is none. */
  public double reserveLitres(int airport, boolean lastLanding) {
    Fuel fuel = type.fuel();
    if (fuel == null) {
      return 0;
    }
    boolean stranded = lastLanding && !airports.get(airport).fuel();
    return fuel.reserveLitres()
        + sectors.burnLitres(
            Math.max(nearest(airport, false), stranded ? nearest(airport, true) : 0));
  }

  /** The least time in which the aircraft can leave an airport and land there again. */
  public int loopMinutes(int airport) {
    if (loopMinutes[airport] == 0) {
      int least = Sectors.UNFLYABLE;
      for (int other = 0; other < airports.size(); other++) {
        if (other != airport) {
          int ground = turnaround[other];
          least =
              Math.min(
                  least,
                  sectors.minutes(airport, other) + ground + shortcuts.minutes(other, airport));
        }
      }
      loopMinutes[airport] = least;
    }
    return loopMinutes[airport];
  }

  /** Minutes to the nearest other airport that the type may use, or 0 if there is none. */
  private int nearest(int airport, boolean withFuel) {
    // Threads may race to fill an entry, but they write the same value.
    int[] cache = withFuel ? nearestFuelMinutes : nearestMinutes;
    if (cache[airport] == 0) {
      int least = Sectors.UNFLYABLE;
      for (int other = 0; other < airports.size(); other++) {
        if (other != airport && (!withFuel || airports.get(other).fuel())) {
          least = Math.min(least, sectors.minutesAtAnyRange(airport, other));
        }
      }
      cache[airport] = least;
    }
    return cache[airport] % Sectors.UNFLYABLE;
  }
}
