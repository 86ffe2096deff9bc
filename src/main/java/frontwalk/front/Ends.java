package frontwalk.front;

import frontwalk.descent.Method;
import frontwalk.descent.Options;
import frontwalk.descent.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * Starts for the ends of a front. Descent on all objectives cannot walk along the front, so short
 * scouting runs lower one objective alone: from the best point known for it and, as that may be a
 * local minimum, from random ones.
 */
final class Ends {
  private static final int SCOUTING_STEPS = 50;
  private static final int RANDOM_SCOUTS = 2;

  private final Campaign campaign;
  private final Draws draws;

  /** The lowest value of each objective at the starts that were offered. */
  private final double[] reached;

  Ends(Campaign campaign, Draws draws) {
    this.draws = draws;
    this.campaign = campaign;
    reached = new double[campaign.criteria];
    Arrays.fill(reached, Double.POSITIVE_INFINITY);
  }

  static Spot lowest(List<Spot> spots, int j) {
    return Collections.min(spots, Comparator.comparingDouble(spot -> spot.criteria()[j]));
  }

  /** One start for each objective that has come lower than at the last call. */
  List<double[]> startsFor(List<Spot> known) {
    if (known.isEmpty()) {
      return List.of();
    }
    List<Launch> launches = new ArrayList<>();
    for (int j = 0; j < reached.length; j++) {
      launches.add(new Launch(lowest(known, j).x(), alone(j)));
      for (int i = 0; i < RANDOM_SCOUTS; i++) {
        launches.add(new Launch(draws.next(), alone(j)));
      }
    }
    List<Spot> found = new ArrayList<>(known);
    campaign.scout(Method.WEIGHTED_SUM, launches).stream()
        .filter(this::isWorthFollowing)
        .forEach(scout -> found.add(Spot.endOf(scout)));
    List<Spot> best = Dominance.front(found, Spot::criteria, campaign.deadline);
    List<double[]> starts = new ArrayList<>();
    for (int j = 0; j < reached.length; j++) {
      Spot end = lowest(best, j);
      if (end.criteria()[j] < reached[j]) {
        reached[j] = end.criteria()[j];
        starts.add(end.x());
      }
    }
    return starts;
  }

  /** An objective without a minimum leads out of the box, to no end at all. */
  private boolean isWorthFollowing(Outcome scout) {
    Stop.Reason reason = scout.stop().reason();
    int n = scout.x().length;
    return reason == Stop.Reason.CRITICAL
        || ((reason == Stop.Reason.ITERATION_LIMIT || reason == Stop.Reason.STALLED)
            && Dominance.covers(campaign.problem.lower(), scout.x(), n)
            && Dominance.covers(scout.x(), campaign.problem.upper(), n));
  }

  private Options alone(int j) {
    return Options.read(
            Map.of("maxIterations", SCOUTING_STEPS, "tolerance", campaign.options.tolerance()))
        .withWeights(Sweeps.unit(reached.length, j));
  }
}
