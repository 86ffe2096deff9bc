package frontwalk.front;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * One run minimises each objective alone; the others spread their bounds between those ends. A run
 * begins at the best known point for its bounds, since from a fixed start a local method often
 * cannot reach them.
 */
final class EpsilonSweep {
  /** No bound, as a number that links and JSON can carry. */
  private static final double NO_BOUND = 1e300;

  private static final int SAMPLES = 100;

  private final Campaign campaign;
  private final int count;
  private final long seed;
  private final int minimised;
  private final List<Spot> known = new ArrayList<>();

  EpsilonSweep(Campaign campaign, int count, long seed) {
    this.campaign = campaign;
    this.count = count;
    this.seed = seed;
    minimised = campaign.options.objective();
  }

  static double[] noBounds(Campaign campaign) {
    double[] bounds = new double[campaign.criteria];
    Arrays.fill(bounds, NO_BOUND);
    return bounds;
  }

  void run() {
    Draws draws = new Draws(campaign, SAMPLES, seed);
    known.add(campaign.probe(campaign.problem.defaultStart()));
    for (int i = 0; i < SAMPLES; i++) {
      known.add(campaign.probe(draws.next()));
    }
    known.removeIf(spot -> !spot.isDefined());
    if (known.isEmpty()) {
      Sweeps.scatter(campaign, draws::next, count, seed);
      return;
    }
    Extent between = Extent.of(ends().stream().map(Spot::criteria).toList());
    int rest = count - campaign.runs().size();
    List<Launch> launches = new ArrayList<>();
    for (int i = 0; i < rest; i++) {
      double[] bounds = bounds(between, i, rest);
      Spot start = bestFor(bounds, between);
      launches.add(new Launch(start.x(), campaign.options.withBounds(minimised, bounds)));
    }
    campaign.run(launches);
  }

  /** Where an objective has no minimum, its best sample stands in. */
  private List<Spot> ends() {
    List<Spot> ends = new ArrayList<>();
    List<Launch> launches = new ArrayList<>();
    for (int j = 0; j < Math.min(count, campaign.criteria); j++) {
      ends.add(Ends.lowest(known, j));
      launches.add(new Launch(ends.get(j).x(), campaign.options.withBounds(j, noBounds(campaign))));
    }
    List<Outcome> runs = campaign.run(launches);
    for (int j = 0; j < runs.size(); j++) {
      if (runs.get(j).isCritical()) {
        ends.set(j, Spot.endOf(runs.get(j)));
      }
    }
    known.addAll(ends);
    return ends;
  }

  /** A Hammersley set: even steps in the first bound, and a prime base for each further one. */
  private double[] bounds(Extent between, int index, int total) {
    double[] bounds = noBounds(campaign);
    int base = 1;
    for (int j = 0; j < bounds.length; j++) {
      if (j != minimised) {
        double share = base == 1 ? (index + 1.0) / (total + 1) : reflected(index + 1, base);
        bounds[j] = between.least()[j] + share * between.range(j);
        base = BigInteger.valueOf(base).nextProbablePrime().intValue();
      }
    }
    return bounds;
  }

  /** The digits of a number, mirrored at the point. */
  private static double reflected(int number, int base) {
    return number == 0 ? 0 : (number % base + reflected(number / base, base)) / base;
  }

  private Spot bestFor(double[] bounds, Extent between) {
    return Collections.min(
        known,
        Comparator.<Spot>comparingDouble(spot -> excess(spot, bounds, between))
            .thenComparingDouble(spot -> spot.criteria()[minimised]));
  }

  private static double excess(Spot spot, double[] bounds, Extent between) {
    double excess = 0;
    for (int j = 0; j < bounds.length; j++) {
      excess = Math.max(excess, (spot.criteria()[j] - bounds[j]) / between.unit(j));
    }
    return excess;
  }
}
