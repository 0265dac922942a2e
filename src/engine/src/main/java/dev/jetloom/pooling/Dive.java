package dev.jetloom.pooling;

import dev.jetloom.pooling.loads.LoadedLeg;
import dev.jetloom.route.Deadline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * From duals to a schedule: the relaxation is solved, biased to whole loads, and fixed a few routes
 * at a time.
 */
final class Dive {
  /** The share of the rounds for the first phase; it needs half that when it has a schedule. */
  private static final double SETTLING_ROUNDS = 0.3;

  /** The shares that the three phases get of the time that is left when each begins. */
  private static final double SETTLING_TIME = 0.36;

  private static final double BIAS_TIME = 0.62;
  private static final double FIXING_TIME = 0.96;

  /** In units: the step size at first, once settled, and while routes are fixed. */
  private static final double FIRST_STEP_SIZE = 0.12;

  private static final double STEP_SIZE = 0.55;
  private static final double FIXING_STEP_SIZE = 0.8;

  /** In units: the bias for a load in use. */
  private static final double FIRST_DISCOUNT = 0.05;

  private static final double LAST_DISCOUNT = 0.23;

  /** A mean request dual of this many typical costs or more shows that aircraft are short. */
  private static final double USUAL_REQUEST_DUAL = 0.7;

  /** A column that is used this much is fixed at once, and one used that much when it is due. */
  private static final double SURE = 0.9;

  private static final double FAIRLY_SURE = 0.42;

  /** The share of the loads that is still looked at once the bias is at its full. */
  private static final double LAST_BREADTH = 0.3;

  private static final int SWEEPS = 10;
  private static final int SHORT_ROUNDS = 100;
  private static final int COLUMNS_A_REQUEST = 6;

  /** Request duals move fast at first, so new loads are sought in each of these rounds. */
  private static final int RESTLESS_ROUNDS = 8;

  /** A trial times this many rounds, of the usual sweeps whatever the day's size. */
  private static final int TRIAL_ROUNDS = 4;

  /** The first rounds take several times as long as later ones. */
  private static final int COLD_ROUNDS = 2;

  /** For each of those that it has made, it goes on if this many more like them would fit. */
  private static final int AFTER_A_COLD_ROUND = 3;

  /**
   * Rounds get quicker as Java compiles them, so it times more while this share of the time lasts.
   */
  private static final double TRIAL_TIME = 0.08;

  private static final int MOST_TRIAL_ROUNDS = 10;

  private final DiveMaster master;
  private final List<SweepPricer> pricers;
  private final ColumnOffers offers;
  private final boolean guided;
  private final double settlingShare;
  private final DiveScale scale;
  private final double typicalCost;

  /** The size of request duals, which on a day with too few aircraft is far above that of costs. */
  private double unit;

  private DiveLength length;
  private final Deadline deadline;
  private final List<RouteColumn> fixed = new ArrayList<>();
  private int round;

  Dive(
      DiveMaster master,
      List<SweepPricer> pricers,
      ColumnOffers offers,
      boolean guided,
      double unit,
      DiveLength length,
      Deadline deadline) {
    this.master = master;
    this.pricers = pricers;
    this.offers = offers;
    this.guided = guided;
    settlingShare = guided ? SETTLING_ROUNDS / 2 : SETTLING_ROUNDS;
    scale = DiveScale.of(master.requestDuals.length);
    typicalCost = unit;
    this.unit = unit;
    this.length = length;
    this.deadline = deadline;
  }

  /** Brings the request duals near the relaxation's. False if the time allows too few rounds. */
  boolean settle(boolean cutting) {
    // A short dive has no time to stray, so it favours its start's loads from the first round.
    master.learn(guided && length.rounds() <= SHORT_ROUNDS ? unit * FIRST_DISCOUNT : 0);
    if (length.trial() && !timeFirstRounds()) {
      return false;
    }
    PhaseProgress phase =
        length.phase(settlingShare, SETTLING_TIME * settlingShare / SETTLING_ROUNDS, deadline);
    for (double done = 0; done < 1; done = phase.next()) {
      step(
          between(FIRST_STEP_SIZE, STEP_SIZE, done),
          1,
          cutting && done > 0.6,
          round < RESTLESS_ROUNDS || round % 2 == 0);
    }
    return true;
  }

  /** Fits the dive's length to its quickest early round. False if too few would fit the time. */
  private boolean timeFirstRounds() {
    Deadline timing = deadline.share(TRIAL_TIME);
    double quickest = Double.POSITIVE_INFINITY;
    while (round < TRIAL_ROUNDS || (round < MOST_TRIAL_ROUNDS && !timing.passed())) {
      double before = deadline.secondsLeft();
      step(FIRST_STEP_SIZE, 1, false, true);
      quickest = Math.min(quickest, before - deadline.secondsLeft());
      double needed =
          round <= COLD_ROUNDS
              ? AFTER_A_COLD_ROUND * round
              : scale.fewestRounds() * Math.min(round, TRIAL_ROUNDS) / TRIAL_ROUNDS;
      if (deadline.secondsLeft() <= quickest * needed) {
        return false;
      }
    }
    length = length.measured(deadline.secondsLeft() / quickest);
    return true;
  }

  /** The routes for as many aircraft as need to fly. */
  List<RouteColumn> finish() {
    PhaseProgress phase = length.phase(1 - settlingShare, BIAS_TIME, deadline);
    for (double done = 0; done < 1; done = phase.next()) {
      master.learn(unit * between(FIRST_DISCOUNT, LAST_DISCOUNT, done));
      step(STEP_SIZE, between(1, LAST_BREADTH, done), true, round % 2 == 0);
    }
    double fleet = flying();
    phase = length.phase(DiveLength.FIXING, FIXING_TIME, deadline);
    for (double done = phase.next(); fix(fleet * Math.pow(1 - done, 1.5)); done = phase.next()) {
      master.learn(unit * LAST_DISCOUNT);
      step(FIXING_STEP_SIZE, LAST_BREADTH * Math.max(0.02, flying() / fleet), true, true);
    }
    return fixed;
  }

  private static double between(double first, double last, double share) {
    return first * Math.pow(last / first, share);
  }

  private void step(double stepSize, double breadth, boolean cutting, boolean sampling) {
    if (cutting && round % 2 == 1) {
      master.cut();
    }
    round++;
    if (fixed.isEmpty()) {
      unit =
          Math.max(
              typicalCost,
              Arrays.stream(master.requestDuals).average().orElse(0) / USUAL_REQUEST_DUAL);
    }
    // Where aircraft are short, request duals also differ far more from request to request.
    master.recentre(scale.share() * stepSize * unit * Math.pow(unit / typicalCost, 2));
    offers.shareRoutes(round);
    if (!fixed.isEmpty()) {
      master.dropBlocked();
    }
    master.solve(SWEEPS);
    master.used().forEach(this::use);
    for (SweepPricer pricer : pricers) {
      if (sampling && !deadline.passed()) {
        pricer.sample(round, breadth);
      }
      pricer.price(round, length.trial() ? DiveScale.USUAL_SWEEPS : scale.sweeps(), deadline);
    }
    master.trim(COLUMNS_A_REQUEST * master.requestDuals.length + 1000);
    master.solve(SWEEPS);
    pricers.forEach(SweepPricer::endRound);
  }

  private void use(RouteColumn column) {
    for (LoadedLeg leg : column.legs) {
      leg.use(round);
    }
  }

  /** How many aircraft the columns in use need. */
  private double flying() {
    return master.used().stream()
        .filter(column -> column.trips.length > 0)
        .mapToDouble(column -> column.amount)
        .sum();
  }

  /** Fixes the most used columns, until about this many aircraft are left to fly. False if none. */
  private boolean fix(double left) {
    List<RouteColumn> ranked = new ArrayList<>(master.used());
    ranked.removeIf(column -> column.trips.length == 0);
    // The same legs may be shared out among several aircraft.
    Map<Long, Double> use = new HashMap<>();
    ranked.forEach(column -> use.merge(column.legsFingerprint(), column.amount, Double::sum));
    ToDoubleFunction<RouteColumn> amount =
        column -> use.getOrDefault(column.legsFingerprint(), 0.0);
    ranked.sort(
        Comparator.comparingDouble(amount).thenComparingDouble(column -> column.amount).reversed());
    double due = Math.max(1, flying() - left);
    int before = fixed.size();
    boolean late = deadline.passed();
    for (RouteColumn column : ranked) {
      boolean wanted =
          fixed.size() == before
              || amount.applyAsDouble(column) > SURE
              || (fixed.size() - before < due && amount.applyAsDouble(column) > FAIRLY_SURE);
      if ((wanted || late) && master.free(column)) {
        fixed.add(column);
        master.fix(column);
      }
    }
    return fixed.size() > before && !late;
  }

  int rounds() {
    return round;
  }
}
