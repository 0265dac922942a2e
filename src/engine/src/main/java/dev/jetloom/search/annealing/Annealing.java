package dev.jetloom.search.annealing;

import dev.jetloom.anneal.Cooling;
import dev.jetloom.route.Feature;
import dev.jetloom.search.state.Assignment;
import dev.jetloom.search.state.Score;
import dev.jetloom.search.state.SearchState;
import dev.jetloom.search.state.Strategy;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the slots busy with annealing. A large fleet is one chain in subsets that cools over the
 * whole run. A small one cools sooner and cannot be split, so it has several chains, and restarts.
 */
public final class Annealing implements Strategy {
  /** Below this, a subset has too few partners to offer its requests. */
  private static final int SMALLEST_SUBSET = 35;

  private static final int LARGEST_SUBSET = 600;
  private static final int MOST_CHAINS = 8;

  /** A cooling gains little from more steps than this for each pair of different trips. */
  private static final double STEPS_PER_PAIR = 200;

  /** Fresh coolings that must end at the master's cost before the search gives up. */
  private static final int CONFIRMATIONS = 12;

  private final SearchState run;
  private final SliceSolver solver;
  private final int parts;
  private final long coolingSteps;
  private final AnnealingChain[] chains;
  private Score confirmedScore;
  private @Nullable Score cooled;
  private boolean saturated;
  private int confirmations;
  private int misses;
  private int turn;

  public Annealing(SearchState run) {
    this(run, AnnealSlices.PLAIN);
  }

  public Annealing(SearchState run, SliceSolver solver) {
    this.run = run;
    this.solver = solver;
    int fleet = run.problem.tailCount();
    int needed =
        Math.max(
            ceilDiv(fleet, LARGEST_SUBSET),
            ceilDiv(run.problem.tripCount(), Math.max(1, run.maxRequestsPerTask() * 2 / 3)));
    parts =
        Math.min(
            fleet,
            Math.max(
                Math.max(1, Math.min(run.slots(), fleet / SMALLEST_SUBSET)),
                needed > run.slots() ? ceilDiv(needed, run.slots()) * run.slots() : needed));
    long groups = run.problem.traits().groups();
    coolingSteps = (long) (STEPS_PER_PAIR * groups * groups) + 20_000;
    chains = new AnnealingChain[Math.max(1, Math.min(MOST_CHAINS, run.slots() / parts))];
    Arrays.setAll(chains, i -> newChain(0));
    confirmedScore = run.master.score();
  }

  private static int ceilDiv(int a, int b) {
    return (a + b - 1) / b;
  }

  private AnnealingChain newChain(double beganAt) {
    return new AnnealingChain(
        run, solver, run.master.working(), parts, cooling(), beganAt, 1, coolingSteps);
  }

  /** A replan has little time, and heat scatters parties that it must then pay to bring back. */
  private Cooling cooling() {
    Cooling whole = Cooling.of(run.problem);
    return Feature.CHANGE_PENALTY.usedBy(run.problem) ? whole.between(0.3, 0.6) : whole;
  }

  @Override
  public @Nullable Assignment next() {
    for (int i = 0; i < chains.length && !exhausted(); i++) {
      turn = (turn + 1) % chains.length;
      if (chains[turn].finished()) {
        saturated |= chains[turn].saturated();
        cooled = chains[turn].best().best(cooled);
        count(chains[turn].best());
        chains[turn] = newChain(run.done());
      }
      Assignment assignment = chains[turn].next();
      if (assignment != null) {
        return assignment;
      }
    }
    return null;
  }

  /** Has the present coolings end by a share of the run. Later ones take all that is left. */
  public void coolBy(double share) {
    Arrays.stream(chains).forEach(chain -> chain.coolBy(share));
  }

  /** The best of the coolings that have ended. */
  @Override
  public @Nullable Score reached() {
    return cooled;
  }

  /** Whether the day is so small that a longer cooling would gain nothing, and it starts afresh. */
  public boolean saturated() {
    return saturated;
  }

  private void count(Score reached) {
    if (run.master.score().beats(confirmedScore)) {
      confirmedScore = run.master.score();
      confirmations = 0;
      misses = 0;
    }
    if (confirmedScore.beats(reached)) {
      misses++;
    } else {
      confirmations++;
    }
  }

  @Override
  public boolean exhausted() {
    return confirmations >= CONFIRMATIONS + 2 * misses && !run.master.score().beats(confirmedScore);
  }
}
