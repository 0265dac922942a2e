package dev.jetloom.pooling.loads;

import org.jspecify.annotations.Nullable;

/**
 * A loaded leg. With one stop at most, all who come from the leg before share their origin, and all
 * who go on share their destination, so a load is three rides at most.
 */
public final class LoadedLeg {
  public final int from;
  public final int to;

  /** Rides that stopped at the origin, that fly only this leg, and that stop at the destination. */
  public final @Nullable PoolRide ending;

  public final @Nullable PoolRide direct;
  public final @Nullable PoolRide beginning;

  /** The window for its takeoff. */
  public final int earliest;

  public final int latest;

  /** The requests aboard, in the order of the rides. */
  public final int[] riders;

  /** How many of them came from the leg before, and how many alight. */
  public final int arrived;

  public final int alighting;

  /** Its bias as last worked out, and when that was, since many columns share a leg. */
  public double bias;

  public int biasedAt;

  public LoadedLeg(
      int from,
      int to,
      @Nullable PoolRide ending,
      @Nullable PoolRide direct,
      @Nullable PoolRide beginning,
      int earliest,
      int latest) {
    this.from = from;
    this.to = to;
    this.ending = ending;
    this.direct = direct;
    this.beginning = beginning;
    this.earliest = earliest;
    this.latest = latest;
    arrived = size(ending);
    alighting = arrived + size(direct);
    riders = new int[alighting + size(beginning)];
    seat(ending, 0);
    seat(direct, arrived);
    seat(beginning, alighting);
  }

  private static int size(@Nullable PoolRide ride) {
    return ride == null ? 0 : ride.pool.trips.length;
  }

  private void seat(@Nullable PoolRide ride, int first) {
    if (ride != null) {
      for (int i = 0; i < ride.pool.trips.length; i++) {
        riders[first + i] = ride.pool.trips[i];
      }
    }
  }

  /** The node that it leaves: an airport if the aircraft came there empty. */
  public int before() {
    return ending == null ? from : ending.node;
  }

  public int after() {
    return beginning == null ? to : beginning.node;
  }

  /** The sum over the requests that end their ride with it. */
  public double earns(double[] requestDuals) {
    double sum = 0;
    for (int i = 0; i < alighting; i++) {
      sum += requestDuals[riders[i]];
    }
    return sum;
  }

  /** How much of a rider's ride it is. */
  public double part(int rider) {
    return rider >= arrived && rider < alighting ? 1 : 0.5;
  }

  @SuppressWarnings("ReferenceEquality") // A ride is listed once.
  public boolean sameLoad(LoadedLeg other) {
    return ending == other.ending && direct == other.direct && beginning == other.beginning;
  }

  /** Marks the rides that end with it; a route's other loaded legs mark the rest. */
  public void use(int round) {
    if (ending != null) {
      ending.usedIn = round;
    }
    if (direct != null) {
      direct.usedIn = round;
    }
  }

  /** Whether the master used each of its rides in a round. */
  public boolean usedIn(int round) {
    return (ending == null || ending.usedIn == round)
        && (direct == null || direct.usedIn == round)
        && (beginning == null || beginning.usedIn == round);
  }

  /** Tells the rides that end with it that it fell short by no more than this. */
  public void regret(float regret) {
    if (ending != null) {
      ending.regret = Math.min(ending.regret, regret);
    }
    if (direct != null) {
      direct.regret = Math.min(direct.regret, regret);
    }
  }
}
