package dev.jetloom.ortools;

import dev.jetloom.route.Daemons;
import dev.jetloom.route.Deadline;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Stops a native solver at a deadline. Its own time limit will not do: it may be overrun, and a
 * deadline can be hurried.
 */
public final class Watchdog {
  private static final int PERIOD_MILLIS = 20;
  private static final ScheduledExecutorService TIMER =
      Executors.newSingleThreadScheduledExecutor(Daemons.named("jetloom-solver-watchdog"));

  private boolean finished;

  private Watchdog() {}

  /** {@code stop} is never called once this has returned, so the solver may then be deleted. */
  public static <T> T run(Deadline deadline, Supplier<T> solve, Runnable stop) {
    Watchdog watchdog = new Watchdog();
    ScheduledFuture<?> watch =
        TIMER.scheduleWithFixedDelay(
            () -> watchdog.stopIfPassed(deadline, stop),
            PERIOD_MILLIS,
            PERIOD_MILLIS,
            TimeUnit.MILLISECONDS);
    try {
      return solve.get();
    } finally {
      watch.cancel(false);
      watchdog.finish();
    }
  }

  private synchronized void stopIfPassed(Deadline deadline, Runnable stop) {
    if (!finished && deadline.passed()) {
      stop.run();
    }
  }

  private synchronized void finish() {
    finished = true;
  }
}
