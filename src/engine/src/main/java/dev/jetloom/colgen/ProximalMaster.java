package dev.jetloom.colgen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The covering relaxation over the known columns, with a proximal term that keeps its duals near a
 * centre. Each step of Hildreth's coordinate descent balances one column. Its duals move calmly
 * where the simplex method's leap, and thousands of rows are no trouble, but it is never exact.
 */
public class ProximalMaster<C extends MasterColumn> {
  /** By request. */
  public final double[] requestDuals;

  /** By aircraft class. */
  public final double[] fleetDuals;

  /** By aircraft class, the aircraft without a fixed column. */
  public final int[] aircraft;

  /** The requests that fixed columns fly. */
  public final boolean[] taken;

  private final ProximalRows trips;
  private final ProximalRows kinds;
  private final double fleetStep;
  private SubsetRowIndex cuts;

  /** These rows are negated, so that their duals are positive. */
  private ProximalRows cutRows;

  private final List<C> columns = new ArrayList<>();
  private final Set<Long> known = new HashSet<>();

  /** Those in use, and those that came since the last sweep. */
  private final List<C> lively = new ArrayList<>();

  private double stepSize = 1;

  /**
   * A master with no columns, which keeps and changes the three arrays.
   *
   * @param fleetStep the step size of fleet rows, as a share of that of the others
   */
  public ProximalMaster(
      double[] requestDuals, double[] unflownCosts, int[] aircraft, double fleetStep) {
    this.fleetStep = fleetStep;
    this.requestDuals = requestDuals;
    this.aircraft = aircraft;
    fleetDuals = new double[aircraft.length];
    taken = new boolean[requestDuals.length];
    trips =
        new ProximalRows(
            requestDuals, 0, unflownCosts, ProximalRows.filled(requestDuals.length, 1));
    double[] unlimited = ProximalRows.filled(aircraft.length, Double.POSITIVE_INFINITY);
    kinds =
        new ProximalRows(
            fleetDuals,
            Double.NEGATIVE_INFINITY,
            unlimited,
            Arrays.stream(aircraft).asDoubleStream().toArray());
    cuts = new SubsetRowIndex(List.of(), requestDuals.length);
    cutRows = cutRows(new double[0]);
  }

  private static ProximalRows cutRows(double[] duals) {
    return new ProximalRows(
        duals,
        0,
        ProximalRows.filled(duals.length, Double.POSITIVE_INFINITY),
        ProximalRows.filled(duals.length, -1));
  }

  public final boolean knows(long fingerprint) {
    return known.contains(fingerprint);
  }

  /** Adds a column if it pays. */
  public final void offer(C column) {
    prepare(column);
    if (reducedCost(column) < 0) {
      add(column);
    }
  }

  /** Adds a column, of which this much is used to begin with. */
  public final void start(C column, double amount) {
    prepare(column);
    add(column);
    move(column, amount, 0);
  }

  private void prepare(C column) {
    column.steeredCost = steeredCost(column);
    column.cuts = cuts.counting(column.trips);
  }

  private void add(C column) {
    known.add(column.fingerprint);
    columns.add(column);
    lively.add(column);
  }

  /** The cost to minimise for a column: its own, unless overridden. */
  protected double steeredCost(C column) {
    return column.cost;
  }

  /** Asks again for every column's {@link #steeredCost}. */
  protected final void steer() {
    columns.forEach(column -> column.steeredCost = steeredCost(column));
  }

  /** The cuts that bind, with their duals. */
  public final Map<SubsetRowCut, Double> cutDuals() {
    Map<SubsetRowCut, Double> binding = new LinkedHashMap<>();
    for (int cut = 0; cut < cutRows.duals.length; cut++) {
      if (cutRows.duals[cut] > 0) {
        binding.put(cuts.all.get(cut), cutRows.duals[cut]);
      }
    }
    return binding;
  }

  /** Keeps the cuts that bind, and adds those that are violated. False if none is. */
  public final boolean cut() {
    Map<SubsetRowCut, Double> next = cutDuals();
    List<SubsetRowCut> violated =
        SubsetRowSeparation.cuts(lively, requestDuals.length, next.keySet());
    violated.forEach(cut -> next.put(cut, 0.0));
    setCuts(next);
    return !violated.isEmpty();
  }

  /** Replaces the cuts by these, with their duals. */
  public final void setCuts(Map<SubsetRowCut, Double> duals) {
    cuts = new SubsetRowIndex(duals.keySet(), requestDuals.length);
    cutRows = cutRows(duals.values().stream().mapToDouble(dual -> dual).toArray());
    columns.forEach(this::recount);
  }

  private void recount(C column) {
    column.cuts = cuts.counting(column.trips);
    for (int cut : column.cuts) {
      cutRows.shortfall[cut] += column.amount;
    }
  }

  /**
   * Moves the proximal centre to the present duals; a row that is short by one moves its dual so
   * far.
   */
  public final void recentre(double newStepSize) {
    stepSize = newStepSize;
    trips.recentre(stepSize);
    kinds.recentre(stepSize * fleetStep);
    cutRows.recentre(stepSize);
  }

  /** Moves the centre of the fleet duals alone. */
  public final void recentreFleet() {
    kinds.recentre(stepSize * fleetStep);
  }

  /** Roughly the relaxation's optimum over the known columns, once the centre has come to rest. */
  public final double value() {
    double value = Arrays.stream(requestDuals).sum() - Arrays.stream(cutRows.duals).sum();
    for (int kind = 0; kind < aircraft.length; kind++) {
      value += aircraft[kind] * fleetDuals[kind];
    }
    return value;
  }

  /** Balances every column once, and then those in use some more times. */
  public final void solve(int sweeps) {
    lively.clear();
    lively.addAll(columns);
    relax(1);
    relax(sweeps);
  }

  /** Balances the columns in use, and the newest. */
  public final void relax(int sweeps) {
    for (int sweep = 0; sweep < sweeps; sweep++) {
      for (int i = 0; i < lively.size(); i++) {
        balance(lively.get(i));
      }
    }
    lively.removeIf(column -> column.amount == 0);
  }

  private double reducedCost(C column) {
    double reduced = column.steeredCost - fleetDuals[column.kind];
    for (int trip : column.trips) {
      reduced -= requestDuals[trip];
    }
    for (int cut : column.cuts) {
      reduced += cutRows.duals[cut];
    }
    return reduced;
  }

  private void balance(C column) {
    double reduced = reducedCost(column);
    if (column.amount > 0 || reduced < 0) {
      double rows = fleetStep + column.trips.length + column.cuts.length;
      move(column, Math.max(-column.amount, -reduced / (stepSize * rows)), stepSize);
    }
  }

  private void move(C column, double change, double give) {
    column.amount += change;
    kinds.fill(column.kind, change, give * fleetStep);
    for (int trip : column.trips) {
      trips.fill(trip, change, give);
    }
    for (int cut : column.cuts) {
      cutRows.fill(cut, -change, give);
    }
  }

  /** Whether there is an aircraft for the column, and none of its requests is taken. */
  public final boolean free(C column) {
    return aircraft[column.kind] > 0 && !IntSets.anyMarked(column.trips, taken);
  }

  /** One aircraft flies this column for good. */
  public final void fix(C column) {
    aircraft[column.kind]--;
    kinds.fill(column.kind, 1, stepSize * fleetStep);
    for (int trip : column.trips) {
      taken[trip] = true;
      trips.most[trip] = 0;
      requestDuals[trip] = 0;
    }
  }

  /** Forgets the columns that the fixed ones rule out. */
  public final void dropBlocked() {
    drop(column -> !free(column));
  }

  /** If there are more columns than this, forgets the unused ones that promise least. */
  public final void trim(int limit) {
    if (columns.size() > limit) {
      double[] sample = new double[101];
      Arrays.setAll(sample, i -> reducedCost(columns.get((int) ((columns.size() - 1L) * i / 100))));
      Arrays.sort(sample);
      drop(
          column ->
              column.amount == 0 && column.trips.length > 0 && reducedCost(column) > sample[60]);
    }
  }

  private void drop(Predicate<C> unwanted) {
    columns.removeIf(
        column -> {
          boolean drop = unwanted.test(column);
          if (drop) {
            move(column, -column.amount, stepSize);
            known.remove(column.fingerprint);
          }
          return drop;
        });
    lively.removeIf(column -> column.amount == 0);
  }

  /** The columns in use. Do not change it. */
  public final List<C> used() {
    return lively;
  }
}
