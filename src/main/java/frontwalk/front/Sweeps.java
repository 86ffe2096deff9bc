package frontwalk.front;

import frontwalk.descent.Options;
import frontwalk.subproblem.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;

/** The strategies that choose every run without looking at the others. */
final class Sweeps {
  private Sweeps() {}

  /**
   * Runs from the supplied starts. One scalar problem has one answer from wherever it starts, so
   * each run of a scalarisation gets its own: random weights, or the start's values as bounds.
   */
  static void scatter(Campaign campaign, Supplier<double[]> starts, int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed).split();
    List<Launch> launches = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      double[] start = starts.get();
      Options options = campaign.options;
      if (campaign.method.uses("weights")) {
        options = options.withWeights(randomWeights(campaign.criteria, random));
      } else if (campaign.method.uses("epsilon")) {
        Spot spot = campaign.probe(start);
        double[] bounds = spot.isDefined() ? spot.criteria() : EpsilonSweep.noBounds(campaign);
        options = options.withBounds(options.objective(), bounds);
      }
      launches.add(new Launch(start, options));
      if (i == count || launches.size() == Draws.lotSize(campaign)) {
        campaign.run(launches);
        launches.clear();
      }
    }
  }

  /** The robust papers' sweep: the unit weights, then random ones, each from the box's centre. */
  static void weights(Campaign campaign, int count, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int m = campaign.criteria;
    double[] centre = campaign.problem.defaultStart();
    List<Launch> launches = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] weights = i < m ? unit(m, i) : randomWeights(m, random);
      launches.add(new Launch(centre, campaign.options.withWeights(weights)));
    }
    campaign.run(launches);
  }

  static double[] unit(int length, int index) {
    double[] unit = new double[length];
    unit[index] = 1;
    return unit;
  }

  /** Uniform in the unit cube, as in the papers, and then normalised. */
  private static double[] randomWeights(int length, SplittableRandom random) {
    double[] weights = new double[length];
    Arrays.setAll(weights, j -> 1 - random.nextDouble());
    return Vectors.times(1 / Arrays.stream(weights).sum(), weights);
  }
}
