package dev.jetloom.pooling;

import dev.jetloom.colgen.IntSets;
import dev.jetloom.colgen.ProximalMaster;
import dev.jetloom.colgen.SubsetRowCut;
import dev.jetloom.colgen.SubsetRowIndex;
import dev.jetloom.pooling.loads.LoadedLeg;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The proximal master, with costs steered by a {@link LoadBias}. */
final class DiveMaster extends ProximalMaster<RouteColumn> {
  /** A fleet row holds many aircraft, so its step is smaller. */
  private static final double FLEET_STEP = 0.3;

  private final LoadBias bias;

  /** By aircraft class, what any route that flies costs beside its legs. */
  private final double[] fixedCosts;

  private final double[] unflownCosts;

  DiveMaster(double[] requestDuals, double[] unflownCosts, int[] aircraft) {
    super(requestDuals, unflownCosts, aircraft, FLEET_STEP);
    bias = new LoadBias(requestDuals.length);
    fixedCosts = new double[aircraft.length];
    this.unflownCosts = unflownCosts;
  }

  /** Adds a class's column with no requests of its own. Its start's requests are then taken. */
  void begin(RouteStart start, double fixedCost, RouteColumn idle) {
    fixedCosts[start.kind] = fixedCost;
    fleetDuals[start.kind] = start.legs > 0 ? idle.cost : 0;
    start
        .trips()
        .forEach(
            trip -> {
              taken[trip] = true;
              unflownCosts[trip] = 0;
              requestDuals[trip] = 0;
            });
    start(idle, 0);
  }

  /** The reduced cost that a route of a class starts with. */
  double startCost(int kind) {
    return fixedCosts[kind] - fleetDuals[kind];
  }

  /** The same by aircraft class, as a copy. */
  double[] startCosts() {
    return IntStream.range(0, fixedCosts.length).mapToDouble(this::startCost).toArray();
  }

  @Override
  protected double steeredCost(RouteColumn column) {
    return bias.steeredCost(column);
  }

  /**
   * What the bias and the cuts add to a loaded leg's cost, at the present duals. One other thread
   * may ask it, about legs of its own, until the master next learns or fixes.
   */
  ToDoubleFunction<LoadedLeg> charges() {
    Map<SubsetRowCut, Double> binding = cutDuals();
    SubsetRowIndex cuts = new SubsetRowIndex(binding.keySet(), requestDuals.length);
    double[] duals = binding.values().stream().mapToDouble(dual -> dual).toArray();
    return leg ->
        IntSets.anyMarked(leg.riders, taken)
            ? Double.POSITIVE_INFINITY
            : bias.charge(leg) + cuts.sum(leg.riders, leg.arrived, duals);
  }

  /** See {@link LoadBias#learn}. */
  void learn(double discount) {
    bias.learn(used(), discount);
    steer();
  }
}
