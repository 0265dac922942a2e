package dev.jetloom.route;

import dev.jetloom.model.Aircraft;
import dev.jetloom.model.AircraftType;
import dev.jetloom.model.Fuel;
import dev.jetloom.model.Instance;
import dev.jetloom.model.Sector;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The times and costs of a type's flights. Operators often give each aircraft a type for the sake
 * of its own weights, so types that fly alike share one set.
 */
final class FlightTables {
  /** By airport, the longer of its turnaround and the type's. */
  final int[] turnaround;

  final Sectors sectors;
  final Shortcuts shortcuts;

  /**
   * All of a type that its tables depend on.
   *
   * @param named the type's id if a sector or an airport names it
   */
  record Key(
      @Nullable String named,
      @Nullable Double speedKmh,
      int overheadMinutes,
      double costPerMinute,
      double costPerKm,
      double costPerLanding,
      @Nullable Fuel fuel,
      @Nullable Integer maxLegMinutes,
      int turnaroundMinutes) {}

  FlightTables(AircraftType type, Geography geography, int[] airportTurnaround, boolean tabulated) {
    turnaround = airportTurnaround.clone();
    for (int airport = 0; airport < geography.airports.size(); airport++) {
      turnaround[airport] = Math.max(turnaround[airport], type.turnaroundMinutes());
    }
    sectors = new Sectors(geography, type, tabulated);
    shortcuts = new Shortcuts(sectors, turnaround, geography.hasStatedSectors());
  }

  /** For each type that some aircraft has. */
  static Map<AircraftType, Key> keys(Instance instance) {
    Set<String> used = instance.aircraft().stream().map(Aircraft::type).collect(Collectors.toSet());
    Set<String> named = new HashSet<>();
    instance.sectors().stream().map(Sector::type).filter(Objects::nonNull).forEach(named::add);
    instance.airports().forEach(airport -> named.addAll(airport.excludedTypes()));
    Map<AircraftType, Key> keys = new LinkedHashMap<>();
    for (AircraftType type : instance.types()) {
      if (used.contains(type.id())) {
        keys.put(
            type,
            new Key(
                named.contains(type.id()) ? type.id() : null,
                type.speedKmh(),
                type.overheadMinutes(),
                type.costPerMinute(),
                type.costPerKm(),
                type.costPerLanding(),
                type.fuel(),
                type.maxLegMinutes(),
                type.turnaroundMinutes()));
      }
    }
    return keys;
  }
}
