package dev.jetloom.route;

import static org.assertj.core.api.Assertions.assertThat;

import dev.jetloom.testing.Sketches;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlightTablesTest {
  private static Problem problem(String otherType, String ofB, String sector) {
    return new Problem(
        Sketches.day(
            """
            'airports': [{'id': 'A', 'latitude': 0, 'longitude': 0},
                         {'id': 'B', 'latitude': 0, 'longitude': 2.7%s}],
            'sectors': [%s],
            'types': [{'id': 'J', 'seats': 3, 'speedKmh': 600}, {'id': 'K', 'seats': 4, %s}],
            'aircraft': [
              {'id': 'N1', 'type': 'J', 'base': 'A', 'shifts': [{'from': '06:00', 'until': '20:00'}]},
              {'id': 'N2', 'type': 'K', 'base': 'A', 'shifts': [{'from': '06:00', 'until': '20:00'}]}],
            'requests': []"""
                .formatted(ofB, sector, otherType)));
  }

  private static Sectors sectors(Problem problem, String aircraft) {
    return problem.tail(aircraft).performance.sectors;
  }

  @Test
  void typesThatDifferInWeightsAndCrewLimitsShareTheirTables() {
    Problem problem = problem("'speedKmh': 600, 'maxPayloadKg': 290, 'maxFlyMinutes': 300", "", "");

    assertThat(sectors(problem, "N2")).isSameAs(sectors(problem, "N1"));
    assertThat(problem.tail("N2").performance.maxPayloadKg).isEqualTo(290);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'speedKmh': 300                        | 60 | 60
          'speedKmh': 600, 'overheadMinutes': 5  | 35 | 35
          'speedKmh': 600, 'costPerMinute': 2    | 30 | 60
          'speedKmh': 600, 'costPerKm': 1        | 30 | 330
          'speedKmh': 600, 'costPerLanding': 7   | 30 | 37
          """)
  void aTypeThatFliesOtherwiseHasItsOwn(String type, int minutes, double cost) {
    Problem problem = problem(type, "", "");

    assertThat(sectors(problem, "N1").minutes(0, 1)).isEqualTo(30);
    assertThat(sectors(problem, "N2").minutes(0, 1)).isEqualTo(minutes);
    assertThat(sectors(problem, "N2").cost(0, 1)).isEqualTo(cost);
  }

  @Test
  void soHasOneThatASectorOrAnAirportNames() {
    String alike = "'speedKmh': 600";
    Problem stated = problem(alike, "", "{'from': 'A', 'to': 'B', 'minutes': 41, 'type': 'K'}");
    Problem excluded = problem(alike, ", 'excludedTypes': ['J']", "");

    assertThat(sectors(stated, "N1").minutes(0, 1)).isEqualTo(30);
    assertThat(sectors(stated, "N2").minutes(0, 1)).isEqualTo(41);
    assertThat(sectors(excluded, "N1").flyable(0, 1)).isFalse();
    assertThat(sectors(excluded, "N2").flyable(0, 1)).isTrue();
  }
}
