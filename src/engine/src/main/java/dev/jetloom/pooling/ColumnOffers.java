package dev.jetloom.pooling;

import dev.jetloom.colgen.IntSets;
import dev.jetloom.pooling.loads.LoadedLeg;
import dev.jetloom.route.Problem;
import dev.jetloom.route.Tail;
import dev.jetloom.route.draft.Route;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Turns routes into columns for the aircraft that they suit, and gives those to the master. */
final class ColumnOffers {
  /** Each route in use is offered elsewhere once in this many rounds. */
  private static final int ROUNDS_TO_SHARE = 2;

  private final DiveMaster master;
  private final RouteStart[] starts;
  private final RouteBuilder builder;
  private final TailMatching matching;
  private final @Nullable PricingClass[] classOfKind;
  private final LegSequence copy = new LegSequence();

  /** The starts are by aircraft class. */
  ColumnOffers(Problem problem, DiveMaster master, RouteStart[] starts, SplittableRandom random) {
    this.master = master;
    this.starts = starts;
    builder = new RouteBuilder(problem);
    matching = new TailMatching(problem, master, random);
    classOfKind = new PricingClass[starts.length];
  }

  void register(PricingClass near) {
    near.members.forEach(member -> classOfKind[member.kind] = near);
  }

  RouteStart start(int kind) {
    return starts[kind];
  }

  /**
   * Offers a route that was found for a start. If it breaks a rule of which the sweeps know
   * nothing, it is cut down around a leg until it is legal.
   *
   * @param covered gains the column's requests
   */
  void offer(
      LegSequence route, RouteStart found, PricingClass near, LoadedLeg around, boolean[] covered) {
    do {
      RouteStart start =
          near.members.size() == 1 || route.size() == 0 ? null : matching.best(route, near.members);
      start = start == null ? found : start;
      if (master.knows(RouteColumn.fingerprint(route.fingerprint(), start.kind))) {
        return;
      }
      RouteColumn column = builder.column(route, start);
      if (column != null) {
        for (int trip : column.trips) {
          covered[trip] = true;
        }
        master.offer(column);
        return;
      }
    } while (route.trimAround(around));
  }

  /**
   * Offers the routes in use to other aircraft of their near class. A route whose aircraft has been
   * fixed to another moves with its amount.
   */
  void shareRoutes(int round) {
    List<RouteColumn> used = List.copyOf(master.used());
    for (int i = 0; i < used.size(); i++) {
      RouteColumn column = used.get(i);
      PricingClass near = classOfKind[column.kind];
      boolean homeless = master.aircraft[column.kind] == 0;
      if (near != null
          && near.members.size() > 1
          && column.trips.length > 0
          && (homeless || (i + round) % ROUNDS_TO_SHARE == 0)) {
        RouteColumn other = elsewhere(column, near);
        if (other != null && homeless) {
          master.start(other, column.amount);
        } else if (other != null) {
          master.offer(other);
        }
      }
    }
  }

  private @Nullable RouteColumn elsewhere(RouteColumn column, PricingClass near) {
    if (IntSets.anyMarked(column.trips, master.taken)) {
      return null;
    }
    copy.copy(column, starts[column.kind].tail);
    RouteStart start = matching.best(copy, near.members);
    return start == null
            || master.knows(RouteColumn.fingerprint(column.legsFingerprint(), start.kind))
        ? null
        : builder.column(copy, start);
  }

  /** A start's route with these legs, as a column; null if that is illegal. */
  @Nullable RouteColumn column(LegSequence legs, RouteStart start) {
    return builder.column(legs, start);
  }

  /** A column as the route of an aircraft of its class; null if that is illegal. */
  @Nullable Route route(RouteColumn column, Tail tail) {
    copy.copy(column, tail);
    return builder.route(copy, starts[column.kind], tail);
  }
}
