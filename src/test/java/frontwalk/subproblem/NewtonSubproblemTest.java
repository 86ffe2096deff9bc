package frontwalk.subproblem;

import static frontwalk.subproblem.Vectors.dot;
import static frontwalk.subproblem.Vectors.norm;
import static frontwalk.subproblem.Vectors.times;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frontwalk.subproblem.Cases.Constraints;
import frontwalk.subproblem.Cases.Gradients;
import frontwalk.subproblem.NewtonSubproblem.Solution;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NewtonSubproblemTest {
  @ParameterizedTest
  @EnumSource
  void meetsTheOptimalityConditions(Constraints constraints) {
    for (int seed = 0; seed < Integer.getInteger("seeds", 1500); seed++) {
      Cases cases = new Cases(seed, 5);
      Pieces pieces = cases.pieces(List.of(Gradients.values()).get(seed % 7), 1);
      Polyhedron steps = cases.steps(constraints);
      double[][][] hessians = new double[pieces.count()][][];
      Arrays.setAll(hessians, i -> Curvature.of(symmetric(cases)).used());
      QpSolution steepest = DirectionQp.solve(pieces, steps, () -> {});
      if (steepest.value() > -1e-9) {
        continue; // The loop stops at such a point before it asks for a direction.
      }
      String name = constraints + " seed " + seed;

      Solution solution =
          NewtonSubproblem.solve(pieces, hessians, steps, steepest.multipliers(), () -> {})
              .orElseThrow(() -> new AssertionError(name + " unsolved"));

      // The problem is convex, so v is optimal exactly if it is critical for the quadratics.
      double[] v = solution.direction();
      double[] values = new double[hessians.length];
      double[][] gradients = new double[hessians.length][];
      for (int i = 0; i < values.length; i++) {
        values[i] = pieces.value(i, v) + dot(v, times(hessians[i], v)) / 2;
        gradients[i] = Vectors.plus(pieces.gradients()[i], 1, times(hessians[i], v));
      }
      double theta = Vectors.max(values);
      assertEquals(theta, solution.theta(), 1e-9 * Math.abs(theta), name);
      assertTrue(theta < 0 && steps.contains(v, 1e-7 * (1 + norm(v))), name);
      Arrays.setAll(values, i -> values[i] - theta);
      double t =
          DirectionQp.solve(Pieces.of(values, gradients), steps.stepsFrom(v), () -> {}).value();
      double rounding = 1e-14 * norm(v) * Arrays.stream(gradients).mapToDouble(Vectors::norm).sum();
      assertEquals(0, t, 1e-6 * Math.abs(theta) + rounding, name);
    }
  }

  /** Indefinite, singular or zero, and of any size. */
  private static double[][] symmetric(Cases cases) {
    double[][] matrix = Vectors.zeros(cases.n, cases.n);
    double size = Math.pow(10, cases.random.nextInt(6) - 2);
    for (int terms = cases.random.nextInt(2 * cases.n + 1); terms > 0; terms--) {
      double[] u = cases.gaussian();
      double weight = size * cases.random.nextGaussian();
      for (int i = 0; i < cases.n; i++) {
        for (int j = 0; j < cases.n; j++) {
          matrix[i][j] += weight * (u[i] * u[j]);
        }
      }
    }
    return matrix;
  }

  @Test
  void landsWhereTwoParabolasCross() {
    // −4v + v²/2 and −3 + v + v² cross where v²/2 + 5v − 3 = 0.
    Pieces pieces = Pieces.of(new double[] {0, -3}, new double[][] {{-4}, {1}});
    double[][][] hessians = {{{1}}, {{2}}};
    Solution solution =
        NewtonSubproblem.solve(
                pieces, hessians, Polyhedron.everywhere(1), new double[] {1, 0}, () -> {})
            .orElseThrow();
    double v = Math.sqrt(31) - 5;
    assertEquals(v, solution.direction()[0], 1e-10);
    assertEquals(-4 * v + v * v / 2, solution.theta(), 1e-10);
  }

  @Test
  void mirrorsNegativeEigenvaluesAndLiftsTinyOnes() {
    // Eigenvalues −1 along (1, −1) and 3 along (1, 1).
    Curvature saddle = Curvature.of(new double[][] {{1, 2}, {2, 1}});
    assertArrayEquals(new double[] {-1, 3}, saddle.before(), 1e-14);
    assertArrayEquals(new double[] {2, 1}, saddle.used()[0], 1e-14);
    assertArrayEquals(new double[] {1, 2}, saddle.used()[1], 1e-14);

    Curvature flat = Curvature.of(new double[][] {{0, 0}, {0, 50}});
    assertArrayEquals(new double[] {5e-5, 50}, flat.after(), 1e-14);
    assertEquals(1e-6, Curvature.of(new double[][] {{0}}).used()[0][0]);
    assertFalse(Curvature.of(new double[][] {{2, 1}, {1, 2}}).changed());
  }
}
