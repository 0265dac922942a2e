package dev.jetloom.pooling;

import dev.jetloom.route.Daemons;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a dive work ahead on a spare core. Work gets copies of what the master changes, and its
 * result is taken at a fixed point, so a dive's schedule does not depend on which thread was
 * faster.
 */
final class SecondThread implements AutoCloseable {
  /** Until then duals move too fast to work ahead, and Java's compiler needs the core. */
  private static final int FIRST_ROUND = 14;

  private final @Nullable ExecutorService executor;

  /** Unless it is wanted, there is no thread, and nothing is worth starting early. */
  SecondThread(boolean wanted) {
    executor = wanted ? Executors.newSingleThreadExecutor(Daemons.named("jetloom-pricer")) : null;
  }

  boolean exists() {
    return executor != null;
  }

  boolean helps(int round) {
    return exists() && round >= FIRST_ROUND;
  }

  /** Whoever asks for the result does the work, if the thread has not begun it by then. */
  <T> Supplier<T> start(Supplier<T> work) {
    AtomicBoolean begun = new AtomicBoolean();
    CompletableFuture<T> result = new CompletableFuture<>();
    Runnable once =
        () -> {
          if (!begun.getAndSet(true)) {
            try {
              result.complete(work.get());
            } catch (RuntimeException | Error fault) {
              result.completeExceptionally(fault);
            }
          }
        };
    if (executor != null) {
      executor.execute(once);
    }
    return () -> {
      once.run();
      return result.join();
    };
  }

  @Override
  public void close() {
    if (executor != null) {
      executor.shutdownNow();
    }
  }
}
