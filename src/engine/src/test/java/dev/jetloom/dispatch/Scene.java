package dev.jetloom.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.jetloom.check.Checker;
import dev.jetloom.dispatch.replan.Replan;
import dev.jetloom.dispatch.replan.Replanned;
import dev.jetloom.format.Json;
import dev.jetloom.format.Times;
import dev.jetloom.format.document.InstanceJson;
import dev.jetloom.format.document.ScheduleJson;
import dev.jetloom.model.Events;
import dev.jetloom.model.Instance;
import dev.jetloom.model.Itinerary;
import dev.jetloom.model.Leg;
import dev.jetloom.model.Schedule;
import dev.jetloom.route.Deadline;
import dev.jetloom.search.LocalWorker;
import dev.jetloom.search.Method;
import dev.jetloom.search.Worker;
import dev.jetloom.testing.Searches;
import dev.jetloom.testing.TinyDays;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A hand-made day: airports A to D, 30 minutes apart with 10 on the ground, and three-seat jets.
 * JSON is written with single quotes.
 */
public final class Scene {
  private final ObjectNode day =
      (ObjectNode)
          json(
              """
              {'formatVersion': 1, 'date': '2027-03-02', 'aircraft': [], 'requests': [], 'airports': [],
               'sectors': [], 'types': [{'id': 'J', 'seats': 3, 'maxPayloadKg': 300}]}""");
  private final Map<String, List<String>> legs = new LinkedHashMap<>();

  public Scene() {
    for (char from = 'A'; from <= 'D'; from++) {
      rows("airports").add(json("{'id': '%s', 'turnaroundMinutes': 10}".formatted(from)));
      for (char to = 'A'; to < from; to++) {
        rows("sectors").add(json("{'from': '%s', 'to': '%s', 'minutes': 30}".formatted(to, from)));
      }
    }
  }

  static JsonNode json(String text) {
    return Json.parse(text.replace('\'', '"').getBytes(StandardCharsets.UTF_8));
  }

  public static Deadline ample() {
    return Deadline.in(Duration.ofMinutes(1));
  }

  static Replanned replan(Day day, Events events) {
    return replan(day, events, false);
  }

  static Replanned replan(Day day, Events events, boolean improve) {
    try (Worker worker = new LocalWorker(1)) {
      return new Replan(day.instance(), day.schedule(), events)
          .improve(improve)
          .run(Searches.settings(Method.ANNEAL, 1_500), worker);
    }
  }

  /** The day as a reader of its two files would have it. */
  static Day reread(Instance instance, Schedule schedule) {
    Instance read = InstanceJson.read(InstanceJson.write(instance));
    Schedule plan = ScheduleJson.read(ScheduleJson.write(schedule, instance), read);
    assertThat(new Checker(read).check(plan).violations()).isEmpty();
    return new Day(read, plan);
  }

  private ArrayNode rows(String table) {
    return (ArrayNode) day.get(table);
  }

  /** Adds fields to a row. */
  Scene set(String table, int row, String fields) {
    ((ObjectNode) rows(table).get(row)).setAll((ObjectNode) json("{" + fields + "}"));
    return this;
  }

  /** Each leg is like "A B 08:00 r1 r2", with a number for the litres at takeoff. */
  public Scene jet(String id, String base, String... flown) {
    rows("aircraft")
        .add(
            json(
                "{'id': '%s', 'type': 'J', 'base': '%s', 'shifts': [{'from': '06:00', 'until': '20:00'}]}"
                    .formatted(id, base)));
    legs.put(id, List.of(flown));
    return this;
  }

  /** A trip like "r1 A B 08:00 09:00": its earliest departure and latest arrival. */
  public Scene request(String trip, String... fields) {
    rows("requests").add(trip(trip, fields));
    return this;
  }

  static JsonNode trip(String trip, String... fields) {
    String row =
        "{'id': '%s', 'from': '%s', 'to': '%s', 'earliestDeparture': '%s', 'latestArrival': '%s'}"
            .formatted((Object[]) trip.split(" "));
    return ((ObjectNode) json(row)).setAll((ObjectNode) json("{" + String.join(",", fields) + "}"));
  }

  public Day day() {
    Instance instance = InstanceJson.read(day);
    List<Itinerary> itineraries = new ArrayList<>();
    legs.forEach(
        (id, flown) -> itineraries.add(new Itinerary(id, flown.stream().map(Scene::leg).toList())));
    FleetItineraries flying = FleetItineraries.of(instance, itineraries);
    return Day.checked(
        instance,
        Outcomes.of(
            flying.listed(),
            instance.requests().stream().filter(request -> !flying.flies(request.id())).toList()));
  }

  private static Leg leg(String text) {
    List<String> words = List.of(text.split(" "));
    List<String> rest = words.subList(3, words.size());
    return new Leg(
        words.get(0),
        words.get(1),
        at(words.get(2)),
        at(words.get(2)) + 30,
        1,
        rest.stream().filter(word -> !word.matches("\\d+")).toList(),
        rest.stream()
            .filter(word -> word.matches("\\d+"))
            .map(Double::valueOf)
            .findFirst()
            .orElse(null));
  }

  static int at(String clock) {
    return new Times(TinyDays.DATE, ZoneOffset.UTC).parse(clock);
  }
}
