package dev.jetloom.cloud;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/**
 * One run's money. Any thread may call it.
 *
 * <p>A call's worst case is reserved before it is sent, and settled when its bill is known. So that
 * reservations survive a crash, the run's record holds a <em>cover</em>: a sum a little ahead of
 * the spending, beyond which nothing is reserved. A coordinator that takes over counts the whole
 * cover as spent.
 */
public final class Budget {
  /**
   * Store writes kept back from the tasks: to renew the cover, to keep the lease, and to finish.
   */
  private static final int WRITES_KEPT_BACK = 10;

  /** Whether a reservation was made, and if not, what it waits for. */
  enum Grant {
    MADE,
    NO_MONEY,
    NO_COVER
  }

  private final double limit;
  private final double keptBack;
  private final Spending spending = new Spending();
  private double spent;
  private double reserved;
  private int unsettled;
  private long calls;
  private double cover = Double.POSITIVE_INFINITY;
  private boolean closed;

  /**
   * A budget that needs no cover until one is proposed.
   *
   * @param maxDollars null for no limit
   */
  public Budget(@Nullable Double maxDollars, double alreadySpent, Prices prices) {
    limit = requireNonNullElse(maxDollars, Double.POSITIVE_INFINITY);
    keptBack = WRITES_KEPT_BACK * prices.storeWrite();
    spent = alreadySpent;
  }

  /** The least budget that opens and closes a run and pays for one call. */
  public static double least(double worstCall, Prices prices) {
    return worstCall + 4 * WRITES_KEPT_BACK * prices.storeWrite();
  }

  synchronized Grant reserve(double worstCase) {
    if (worstCase > leftForTasks() - reserved) {
      return Grant.NO_MONEY;
    }
    if (Double.isFinite(limit) && committed() + worstCase > cover - keptBack + 1e-15) {
      return Grant.NO_COVER;
    }
    reserved += worstCase;
    unsettled++;
    return Grant.MADE;
  }

  synchronized void settle(double worstCase, double cost) {
    unsettled--;
    reserved = unsettled == 0 ? 0 : reserved - worstCase;
    spent += cost;
    calls += cost > 0 ? 1 : 0;
  }

  /** Counts a store request, or takes one back if the sum is negative. */
  public synchronized void charge(double dollars) {
    spent += dollars;
  }

  /** Whether a write that the run could do without still leaves enough to finish. */
  public synchronized boolean allowsWrite() {
    return committed() <= limit - keptBack;
  }

  /**
   * The cover to store next. A lower one holds at once, a higher one only once it is confirmed.
   *
   * @param ahead what may be needed before the cover is renewed
   */
  public synchronized double proposeCover(double ahead) {
    double wanted = Math.min(limit - 2 * keptBack, spent + ahead + keptBack);
    // Past the last task's cover only the store is paid, and each takeover uses up a whole margin.
    double margin = committed() < limit - 2 * keptBack ? keptBack : keptBack / 2;
    double proposal = Math.max(wanted, Math.min(limit - keptBack, committed() + margin));
    cover = Math.min(cover, proposal);
    return Math.max(proposal, committed());
  }

  public synchronized void confirmCover(double stored) {
    cover = stored;
  }

  /** Refuses every further reservation. */
  public synchronized void close() {
    closed = true;
  }

  synchronized boolean isClosed() {
    return closed;
  }

  /** What is not yet spent and may go on tasks; infinite without a limit. */
  synchronized double leftForTasks() {
    return closed ? -1 : limit - 3 * keptBack - spent;
  }

  public synchronized double spent() {
    return spent;
  }

  /** What is spent, with every unsettled call at its worst. */
  public synchronized double committed() {
    return spent + reserved;
  }

  public synchronized int unsettledCalls() {
    return unsettled;
  }

  public synchronized long paidCalls() {
    return calls;
  }

  public Spending spending() {
    return spending;
  }
}
