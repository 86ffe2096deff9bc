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
 * Starts for the ends of a front. Descent on all objectives cannot walk along the front, so a short
 * scouting run lowers one objective alone from the best point known for it.
 */
final class Ends {
  private static final int SCOUTING_STEPS = 60;

  private final Campaign campaign;

  /** How low each objective has been scouted. */
  private final double[] reached;

  Ends(Campaign campaign) {
    this.campaign = campaign;
    reached = new double[campaign.criteria];
    Arrays.fill(reached, Double.POSITIVE_INFINITY);
  }

  static Spot lowest(List<Spot> spots, int j) {
    return Collections.min(spots, Comparator.comparingDouble(spot -> spot.criteria()[j]));
  }

  /** One start for each objective whose best known point is new since the last call. */
  List<double[]> startsFor(List<Spot> known) {
    List<Integer> objectives = new ArrayList<>();
    List<Launch> launches = new ArrayList<>();
    for (int j = 0; j < reached.length && !known.isEmpty(); j++) {
      Spot best = lowest(known, j);
      if (best.criteria()[j] < reached[j]) {
        reached[j] = best.criteria()[j];
        objectives.add(j);
        launches.add(new Launch(best.x(), alone(j)));
      }
    }
    List<Outcome> scouts = campaign.scout(Method.WEIGHTED_SUM, launches);
    List<double[]> starts = new ArrayList<>();
    for (int i = 0; i < scouts.size(); i++) {
      Outcome scout = scouts.get(i);
      int j = objectives.get(i);
      if (isWorthFollowing(scout)) {
        reached[j] = scout.criteria()[j];
      }
      starts.add(isWorthFollowing(scout) ? scout.x() : scout.start());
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
