package dev.jetloom.search;

import dev.jetloom.route.Daemons;
import dev.jetloom.route.Deadline;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Solves tasks on threads of this process. */
public final class LocalWorker implements Worker {
  private final int threads;
  private final Clock clock;
  private final ExecutorService pool;
  private final BlockingQueue<Answer> answers = new LinkedBlockingQueue<>();

  /** Counts calls of {@link #hurry}. A task is hurried once it differs from when it was sent. */
  private final AtomicLong hurries = new AtomicLong();

  public LocalWorker(int threads) {
    this(threads, Clock.SYSTEM);
  }

  /** The tasks keep to their time by a clock that any thread may read. */
  public LocalWorker(int threads, Clock clock) {
    this.clock = clock;
    this.threads = threads;
    pool = Executors.newFixedThreadPool(threads, Daemons.named("jetloom-solver"));
  }

  @Override
  public int slots() {
    return threads;
  }

  @Override
  public boolean submit(Task task) {
    long sent = hurries.get();
    pool.execute(
        () ->
            answers.add(
                Answer.to(
                    task, new Deadline(task.time(), () -> hurries.get() != sent, clock::nanos))));
    return true;
  }

  @Override
  public @Nullable Answer await(Duration wait) {
    try {
      return answers.poll(wait.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return null;
    }
  }

  @Override
  public void hurry() {
    hurries.incrementAndGet();
  }

  @Override
  public void close() {
    hurry();
    pool.shutdownNow();
  }
}
