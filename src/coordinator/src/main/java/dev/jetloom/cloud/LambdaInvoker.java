package dev.jetloom.cloud;

import dev.jetloom.route.Daemons;
import dev.jetloom.route.Deadline;
import dev.jetloom.search.Answer;
import dev.jetloom.search.Task;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes each call on a thread of its own, which also encodes the task and decodes the answer. */
final class LambdaInvoker implements Invoker {
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(Daemons.named("jetloom-call"));

  private final Deployment deployment;
  private final BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();

  LambdaInvoker(Deployment deployment) {
    this.deployment = deployment;
  }

  @Override
  public void start(Task task, Consumer<Double> onBill) {
    THREADS.execute(
        () -> {
          LambdaFunction.Call call = deployment.functionFor(task).call(task);
          onBill.accept(call.dollars());
          replies.add(call.reply());
        });
  }

  @Override
  public void startHere(Task task, BooleanSupplier hurried) {
    THREADS.execute(
        () -> replies.add(new Reply(Answer.to(task, new Deadline(task.time(), hurried)), null)));
  }

  @Override
  public @Nullable Reply await(Duration wait) {
    try {
      return replies.poll(wait.toNanos(), TimeUnit.NANOSECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      return null;
    }
  }
}
