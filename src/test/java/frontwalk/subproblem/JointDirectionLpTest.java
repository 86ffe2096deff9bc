package frontwalk.subproblem;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frontwalk.subproblem.Polyhedron.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JointDirectionLpTest {
  /** In the plane the least 1-norm is at a crossing of two rows or axes. */
  @ParameterizedTest
  @ValueSource(ints = {0, 3, 9})
  void agreesWithTryingEveryVertex(int decades) {
    for (int seed = 0; seed < 3000; seed++) {
      Cases cases = new Cases(seed, 2);
      if (cases.n < 2) {
        continue;
      }
      List<double[]> gradients = new ArrayList<>();
      List<Row> allowed = new ArrayList<>();
      if (seed % 3 == 0) {
        allowed.add(new Row(cases.gaussian(), 0, seed % 2 == 0));
      }
      List<Row> lines = new ArrayList<>(allowed);
      for (int i = 0; i <= seed % 4; i++) {
        double size = Math.pow(10, decades * (cases.random.nextDouble() - 0.5));
        gradients.add(Vectors.times(size, cases.gaussian()));
        lines.add(new Row(gradients.get(i), -1, false));
      }
      List<Row> joint = List.copyOf(lines);
      lines.add(new Row(new double[] {1, 0}, 0, false));
      lines.add(new Row(new double[] {0, 1}, 0, false));
      OptionalDouble least =
          Plane.crossings(lines).stream()
              .filter(q -> Vectors.maxAbs(q) < 1e12 && satisfies(joint, q))
              .mapToDouble(JointDirectionLpTest::oneNorm)
              .min();

      JointDirectionLp.Result result = JointDirectionLp.solve(gradients, allowed, () -> {});

      String name = "seed " + seed;
      if (least.isEmpty()) {
        assertInstanceOf(JointDirectionLp.NoneExists.class, result, name);
      } else {
        double[] q = assertInstanceOf(JointDirectionLp.Found.class, result, name).q();
        assertTrue(satisfies(joint, q), name);
        assertEquals(least.getAsDouble(), oneNorm(q), 1e-6 * oneNorm(q), name);
      }
    }
  }

  private static boolean satisfies(List<Row> rows, double[] q) {
    return rows.stream().allMatch(row -> row.violation(q) <= 1e-12 * Vectors.absDot(row.a(), q));
  }

  private static double oneNorm(double[] q) {
    return Math.abs(q[0]) + Math.abs(q[1]);
  }
}
