package frontwalk.front;

import java.util.Collections;
import java.util.Iterator;
import java.util.SplittableRandom;

/** Seeded uniform feasible points, drawn in lots so that long ones never fill the memory. */
final class Draws {
  private static final int NUMBERS_PER_LOT = 100_000;

  private final Campaign campaign;
  private final int lot;
  private final SplittableRandom seeds;
  private long seed;
  private Iterator<double[]> drawn = Collections.emptyIterator();

  Draws(Campaign campaign, int expected, long seed) {
    this.campaign = campaign;
    this.seed = seed;
    lot = Math.max(1, Math.min(expected, lotSize(campaign)));
    seeds = new SplittableRandom(~seed);
  }

  /** How many points to hold at a time. */
  static int lotSize(Campaign campaign) {
    return NUMBERS_PER_LOT / campaign.problem.variables();
  }

  double[] next() {
    if (!drawn.hasNext()) {
      drawn = campaign.problem.feasibleSet().draw(lot, seed, campaign.deadline).iterator();
      campaign.deadline.check();
      seed = seeds.nextLong();
    }
    return drawn.next();
  }
}
