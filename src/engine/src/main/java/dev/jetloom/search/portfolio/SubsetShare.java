package dev.jetloom.search.portfolio;

import dev.jetloom.search.diving.Diving;
import dev.jetloom.search.diving.SubsetDives;
import dev.jetloom.search.state.SearchState;
import java.util.List;

/**
 * When a large day's subsets are dived, in place of annealing. The whole fleet's first dive ends
 * cheaper, but shows nothing until then and cannot be spread over slots. So subsets have the other
 * slots while it runs, and all of them if it declines.
 */
final class SubsetShare {
  /** With fewer requests, the whole fleet's dive is as soon. */
  private static final int LARGE_DAY = 4800;

  /** A long horizon may have as many for few aircraft, whose subsets would offer no partners. */
  private static final int LARGE_FLEET = 300;

  /** The share of the run in which the whole dive's second thread has no work yet, about. */
  private static final double FIRST_ROUNDS = 0.12;

  final Solver subsets;
  private final SearchState run;
  private final Solver whole;
  private final boolean secondThread;

  SubsetShare(SearchState run, Solver whole) {
    this.run = run;
    this.whole = whole;
    secondThread = Diving.formsEveryLoad(run.problem);
    subsets = new Solver(run, "dives of subsets", new SubsetDives(run));
  }

  /** The subsets are sized by the clock, so a repeatable run has none. */
  static boolean suits(SearchState run) {
    return run.problem.tripCount() >= LARGE_DAY
        && run.problem.tailCount() >= LARGE_FLEET
        && !run.repeatable();
  }

  /** Whether {@link #due} says who has the slots. */
  boolean applies() {
    return whole.reached() == null && !subsets.exhausted() && !subsets.failing();
  }

  /** Without functions, one is kept for the whole dive's second thread once that has work. */
  private int usableSlots() {
    return run.paid() || !secondThread || run.done() - run.settings.resumeAt() < FIRST_ROUNDS
        ? run.slots()
        : Math.max(1, run.slots() - 1);
  }

  /** Several whole dives only gain the best of their luck, which is not worth paying for. */
  List<Solver> due() {
    if (whole.exhausted() || whole.failing()) {
      return List.of(subsets);
    }
    if (whole.out() + subsets.out() >= usableSlots()) {
      return List.of();
    }
    return whole.out() < (run.paid() ? 1 : Math.max(1, run.slots() / 2))
        ? List.of(whole, subsets)
        : List.of(subsets);
  }
}
