package dev.jetloom.pooling;

/**
 * How a round changes with the size of the day. A sweep finds only so many unlike routes before the
 * master must answer, so a larger day gets more sweeps, over fewer loads and with shorter steps.
 *
 * @param sweeps about so many in a round, where classes are few and varied
 * @param share of the usual loads, and of the usual step size
 * @param fewestRounds how many rounds of the usual sweeps must fit the time for a dive to be of use
 */
record DiveScale(int sweeps, double share, double fewestRounds) {
  static final int USUAL_SWEEPS = 12;
  private static final int FEWEST_ROUNDS = 12;
  private static final double REQUESTS_A_ROUND = 500;
  private static final double USUAL_REQUESTS = 2700;
  private static final double LEAST_SHARE = 0.6;

  static DiveScale of(int requests) {
    double size = Math.max(1, requests / USUAL_REQUESTS);
    return new DiveScale(
        (int) Math.round(USUAL_SWEEPS * size),
        Math.max(LEAST_SHARE, 1 / Math.sqrt(size)),
        Math.max(FEWEST_ROUNDS, requests / REQUESTS_A_ROUND));
  }
}
