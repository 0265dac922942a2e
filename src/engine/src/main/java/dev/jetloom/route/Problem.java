package dev.jetloom.route;

import dev.jetloom.model.Aircraft;
import dev.jetloom.model.AircraftType;
import dev.jetloom.model.Airport;
import dev.jetloom.model.Commitments;
import dev.jetloom.model.Instance;
import dev.jetloom.model.Notes;
import dev.jetloom.model.Period;
import dev.jetloom.model.Request;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** An instance compiled for search. It never changes, so threads share one. */
public final class Problem {
  /** Sector tables are kept up to this many entries in all, about 200 MB. */
  private static final long TABLE_LIMIT = 16_000_000;

  private final Instance instance;
  private final Commitments commitments;
  private final Map<String, Integer> airportNumbers = new HashMap<>();
  private final Map<String, Integer> ranks = new HashMap<>();
  private final Map<String, Tail> tailsById = new HashMap<>();
  private final Map<String, Trip> tripsById = new HashMap<>();
  private final Tail[] tails;
  private final Trip[] trips;
  private final int[] turnaround;
  private final boolean[] fuel;
  private final Period horizon;
  private final Hours hours;
  private final boolean rideLimits;
  private final boolean surcharges;
  private final Traits traits;
  private final Related related;

  public Problem(Instance instance) {
    this(instance, Commitments.NONE);
  }

  @SuppressWarnings(
      "NullAway.Init") // Trips, traits and neighbours read only what is set before them.
  public Problem(Instance instance, Commitments commitments) {
    this.instance = instance;
    this.commitments = commitments;
    turnaround = new int[instance.airports().size() + 1];
    fuel = new boolean[instance.airports().size()];
    for (Airport airport : instance.airports()) {
      turnaround[airportNumbers.size()] = Math.min(airport.turnaroundMinutes(), Sectors.UNFLYABLE);
      fuel[airportNumbers.size()] = airport.fuel();
      airportNumbers.put(airport.id(), airportNumbers.size());
    }
    instance.types().forEach(type -> ranks.put(type.id(), type.rank()));
    horizon = horizonOf(instance);
    hours = new Hours(instance, horizon, !commitments.notBefore().isEmpty());
    tails = compileTails();
    trips = compileTrips();
    rideLimits = Arrays.stream(trips).anyMatch(trip -> trip.maxRideMinutes < Minutes.NEVER);
    surcharges = Arrays.stream(trips).anyMatch(trip -> !trip.indifferent);
    traits = Traits.of(this);
    related = new Related(this);
  }

  private static Period horizonOf(Instance instance) {
    List<Period> shifts =
        instance.aircraft().stream().flatMap(aircraft -> aircraft.shifts().stream()).toList();
    return new Period(
        shifts.stream().mapToInt(Period::from).min().orElse(0),
        shifts.stream().mapToInt(Period::until).max().orElse(0));
  }

  private Tail[] compileTails() {
    Map<AircraftType, FlightTables.Key> keys = FlightTables.keys(instance);
    long sets = keys.values().stream().distinct().count();
    boolean tabulated = (long) turnaround.length * turnaround.length * sets <= TABLE_LIMIT;
    Geography geography = new Geography(instance, airportNumbers, tabulated);
    Map<FlightTables.Key, FlightTables> shared = new HashMap<>();
    Map<String, Performance> performances = new HashMap<>();
    keys.forEach(
        (type, key) -> {
          FlightTables tables =
              shared.computeIfAbsent(
                  key, first -> new FlightTables(type, geography, turnaround, tabulated));
          performances.put(type.id(), new Performance(type, instance.airports(), tables));
        });
    Tail[] compiled = new Tail[instance.aircraft().size()];
    for (int i = 0; i < compiled.length; i++) {
      Aircraft aircraft = instance.aircraft().get(i);
      compiled[i] =
          new Tail(
              i,
              aircraft,
              named(performances, aircraft.type()),
              this::airport,
              anywhere(),
              commitments);
      tailsById.put(aircraft.id(), compiled[i]);
    }
    return compiled;
  }

  private Trip[] compileTrips() {
    Map<Request, Integer> groups = new HashMap<>();
    Trip[] compiled = new Trip[instance.requests().size()];
    for (int i = 0; i < compiled.length; i++) {
      Request request = instance.requests().get(i);
      // In the key, the id holds what the commitments add to the request.
      String terms =
          commitments.neverEarly().contains(request.id())
              + commitments.plannedAircraft().getOrDefault(request.id(), "");
      Request key =
          request.toBuilder().id(terms).passengers(0).weightKg(0).notes(Notes.NONE).build();
      groups.putIfAbsent(key, groups.size());
      compiled[i] = new Trip(i, request, Objects.requireNonNull(groups.get(key)), this);
      tripsById.put(request.id(), compiled[i]);
    }
    return compiled;
  }

  private static <T> T named(Map<String, T> byId, String id) {
    T found = byId.get(id);
    if (found == null) {
      throw new IllegalArgumentException("the instance has nothing with the id \"" + id + "\"");
    }
    return found;
  }

  public Instance instance() {
    return instance;
  }

  public Commitments commitments() {
    return commitments;
  }

  public int airportCount() {
    return fuel.length;
  }

  /** A pretend airport that is no distance from any other: the end of a day with no fixed end. */
  public int anywhere() {
    return fuel.length;
  }

  public int airport(String id) {
    return named(airportNumbers, id);
  }

  public boolean hasAirport(String id) {
    return airportNumbers.containsKey(id);
  }

  public String airportId(int airport) {
    return instance.airports().get(airport).id();
  }

  /** The airport's own. Timing an aircraft takes {@link Performance#turnaround}. */
  public int turnaround(int airport) {
    return turnaround[airport];
  }

  public boolean sellsFuel(int airport) {
    return fuel[airport];
  }

  public int tailCount() {
    return tails.length;
  }

  public Tail tail(int index) {
    return tails[index];
  }

  public Tail tail(String id) {
    return named(tailsById, id);
  }

  public List<Tail> tails() {
    return Collections.unmodifiableList(Arrays.asList(tails));
  }

  public int tripCount() {
    return trips.length;
  }

  public Trip trip(int index) {
    return trips[index];
  }

  public Trip trip(String id) {
    return named(tripsById, id);
  }

  public boolean hasTrip(String id) {
    return tripsById.containsKey(id);
  }

  public List<Trip> trips() {
    return Collections.unmodifiableList(Arrays.asList(trips));
  }

  /** From the first shift's start to the last shift's end. */
  public Period horizon() {
    return horizon;
  }

  public Hours hours() {
    return hours;
  }

  /** Whether some request is barred from an aircraft, or costs more on one. */
  public boolean surcharges() {
    return surcharges;
  }

  /** Whether some request limits its time aboard. */
  public boolean rideLimits() {
    return rideLimits;
  }

  public Traits traits() {
    return traits;
  }

  /**
   * The requests most likely to share an aircraft with this one, nearest first. Do not change it.
   */
  public int[] related(int trip) {
    return related.to(trip);
  }

  /**
   * What leaving a request unflown costs the search: its outside price, or the unserved penalty.
   */
  public double unflownCost(Trip trip) {
    return trip.mandatory() ? traits.unservedPenalty() : trip.outsideCost;
  }

  int rank(String type) {
    return named(ranks, type);
  }

  /** Aircraft that a subset leaves out are skipped. */
  BitSet tailsNamed(List<String> ids) {
    BitSet found = new BitSet(0);
    for (String id : ids) {
      Tail tail = tailsById.get(id);
      if (tail != null) {
        found.set(tail.index);
      }
    }
    return found;
  }
}
