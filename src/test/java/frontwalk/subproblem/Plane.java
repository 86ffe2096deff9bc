package frontwalk.subproblem;

import static frontwalk.subproblem.Vectors.dot;

import frontwalk.subproblem.Polyhedron.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Brute-force geometry in two variables, sharing nothing with the solvers. */
final class Plane {
  private Plane() {}

  static double[] nearest(Polyhedron set, double[] x) {
    List<Row> lines = new ArrayList<>(set.rows());
    for (int i = 0; i < 2; i++) {
      double[] axis = {1 - i, i};
      lines.add(new Row(axis, set.lower()[i], false));
      lines.add(new Row(axis, set.upper()[i], false));
    }
    List<double[]> candidates = crossings(lines);
    candidates.add(x);
    for (Row line : lines) {
      double shift = (line.b() - dot(line.a(), x)) / dot(line.a(), line.a());
      candidates.add(Vectors.plus(x, shift, line.a()));
    }
    return candidates.stream()
        .filter(y -> set.contains(y, 1e-12))
        .min(Comparator.comparingDouble(y -> Math.hypot(y[0] - x[0], y[1] - x[1])))
        .orElseThrow();
  }

  /** Parallel lines give a point that is not finite, and so lies in no set. */
  static List<double[]> crossings(List<Row> lines) {
    List<double[]> points = new ArrayList<>();
    for (Row p : lines) {
      for (Row q : lines) {
        double determinant = p.a()[0] * q.a()[1] - p.a()[1] * q.a()[0];
        points.add(
            new double[] {
              (p.b() * q.a()[1] - q.b() * p.a()[1]) / determinant,
              (p.a()[0] * q.b() - q.a()[0] * p.b()) / determinant
            });
      }
    }
    return points;
  }
}
