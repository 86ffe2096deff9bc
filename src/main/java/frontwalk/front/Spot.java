package frontwalk.front;

import frontwalk.subproblem.Vectors;
import java.util.Comparator;
import java.util.List;

/** A feasible point, and the criteria there. */
record Spot(double[] x, double[] criteria) {

  static Spot endOf(Outcome run) {
    return new Spot(run.x(), run.criteria());
  }

  static List<Spot> sortedBy(List<Spot> spots, int j) {
    return spots.stream().sorted(Comparator.comparingDouble(spot -> spot.criteria[j])).toList();
  }

  boolean isDefined() {
    return Vectors.isFinite(criteria);
  }
}
