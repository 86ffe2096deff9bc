package frontwalk.subproblem;

import static frontwalk.subproblem.Vectors.addScaled;
import static frontwalk.subproblem.Vectors.dot;
import static frontwalk.subproblem.Vectors.norm;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frontwalk.subproblem.Cases.Constraints;
import frontwalk.subproblem.Cases.Gradients;
import frontwalk.subproblem.Polyhedron.Row;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DirectionQpTest {
  private static final int SEEDS = Integer.getInteger("seeds", 1500);

  private static QpSolution solve(Pieces pieces, Polyhedron steps) {
    return DirectionQp.solve(pieces, steps, () -> {});
  }

  static Stream<Arguments> kinds() {
    return Arrays.stream(Gradients.values())
        .flatMap(g -> Arrays.stream(Constraints.values()).map(c -> Arguments.of(g, c)));
  }

  @ParameterizedTest
  @MethodSource("kinds")
  void meetsTheOptimalityConditions(Gradients gradients, Constraints constraints) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Cases cases = new Cases(seed, seed % 50 == 0 ? 40 : 6);
      Pieces pieces = cases.pieces(gradients, seed % 3 == 0 ? 3 : 1);
      Polyhedron steps = cases.steps(constraints);
      assertOptimal(pieces, steps, gradients + " " + constraints + " seed " + seed);
    }
  }

  private static void assertOptimal(Pieces pieces, Polyhedron steps, String name) {
    QpSolution solution = solve(pieces, steps);
    double[] s = solution.direction();
    double[] lambda = solution.multipliers();
    assertTrue(solution.trusted(), () -> name + ": not trusted, gap " + solution.gap());

    double[] pull = new double[s.length];
    double size = norm(s);
    for (int i = 0; i < lambda.length; i++) {
      assertTrue(lambda[i] >= 0, name);
      addScaled(pull, -lambda[i], pieces.gradients()[i]);
      size += lambda[i] * norm(pieces.gradients()[i]);
    }
    double tolerance = 1e-11 * size + 1e-15;
    assertTrue(steps.contains(s, 1e3 * tolerance), name + ": infeasible");

    // Stationarity: s is the feasible point nearest to −Σλg.
    Pieces distance = Pieces.of(new double[1], new double[][] {Vectors.times(-1, pull)});
    double[] nearest = steps.isEverywhere() ? pull : solve(distance, steps).direction();
    assertArrayEquals(nearest, s, 10 * tolerance, name + ": not stationary");

    // Complementarity: only pieces at the top of their group carry weight.
    int groupSize = pieces.groupSize();
    double value = dot(s, s) / 2;
    double valueTolerance = 8 * Math.ulp(solution.value());
    for (int i = 0; i < lambda.length; i++) {
      int first = i - i % groupSize;
      for (int k = first; lambda[i] > 0 && k < first + groupSize; k++) {
        double slack = tolerance * (norm(pieces.gradients()[i]) + norm(pieces.gradients()[k]));
        assertTrue(pieces.value(k, s) <= pieces.value(i, s) + slack, name + ": not at the top");
      }
      double sum = Arrays.stream(lambda, first, first + groupSize).sum();
      assertEquals(pieces.weights()[i / groupSize], sum, 1e-12, name);
      value += lambda[i] * pieces.value(i, s);
      valueTolerance += lambda[i] * norm(pieces.gradients()[i]) * tolerance;
    }
    assertEquals(value, solution.value(), valueTolerance + 1e-15, name + ": wrong T");
  }

  /** The stationarity test above leans on projections, so these are checked by brute force. */
  @Test
  void projectsToTheNearestVertexOrEdgeInThePlane() {
    for (int seed = 0; seed < 3000; seed++) {
      Cases cases = new Cases(seed, 2);
      if (cases.n == 2) {
        Polyhedron set = cases.steps(List.of(Constraints.values()).get(seed % 5));
        double[] x = Vectors.times(3, cases.gaussian());
        assertArrayEquals(
            Plane.nearest(set, x), set.project(x, () -> {}).orElseThrow(), 1e-7, "seed " + seed);
      }
    }
  }

  @Test
  void keepsGradientsOfVeryDifferentSizesApart() {
    // For orthogonal gradients of lengths a and b, s = −(ab², a²b) / (a² + b²).
    for (double a : new double[] {2e4, 1e12, 1e60, 1e140}) {
      Pieces pieces = Pieces.of(new double[2], new double[][] {{a, 0}, {0, 3}});
      QpSolution solution = solve(pieces, Polyhedron.everywhere(2));
      double share = 1 / (1 + 9 / (a * a));
      assertTrue(solution.trusted());
      assertEquals(-9 / a * share, solution.direction()[0], 1e-15);
      assertEquals(-3 * share, solution.direction()[1], 1e-14);
      assertEquals(-4.5 * share, solution.value(), 1e-13);
    }
  }

  @Test
  void clampsAThousandVariablesToTheirBox() {
    double[] g = new double[1000];
    Arrays.setAll(g, i -> 3 * Math.sin(i));
    Polyhedron box = Polyhedron.everywhere(g.length);
    Arrays.fill(box.lower(), -1);
    Arrays.fill(box.upper(), 2);
    assertArrayEquals(
        Arrays.stream(g).map(e -> Math.max(-1, Math.min(2, 0 - e))).toArray(),
        solve(Pieces.of(new double[1], new double[][] {g}), box).direction());
  }

  @Test
  void findsNoPointInAnEmptySet() {
    for (int seed = 0; seed < 2000; seed++) {
      // Rows that add up to 0·x ≤ −0.01.
      Cases cases = new Cases(seed, 6);
      double[] a = cases.gaussian();
      double[] b = cases.integers();
      double[] sum = Vectors.times(-1, Vectors.plus(a, 1, b));
      List<Row> rows =
          List.of(new Row(a, 1, seed % 2 == 0), new Row(b, 2, false), new Row(sum, -3.01, false));
      assertTrue(
          Polyhedron.of(cases.n, rows).project(cases.gaussian(), () -> {}).isEmpty(),
          "seed " + seed);
    }
  }

  @Test
  void theGapCheckRefusesAWrongAnswer() {
    Pieces pieces = Pieces.of(new double[2], new double[][] {{1e4, 0}, {0, 2e4}});
    DualityGap gap = new DualityGap(pieces, Polyhedron.everywhere(2), new double[] {1e4, 2e4});
    double[] lambda = {0.8, 0.2, 0, 0};
    assertTrue(gap.check(new double[] {-8000, -4000}, -4e7, lambda).trusted());
    assertFalse(gap.check(new double[] {-4000, -2000}, -3e7, lambda).trusted());
    assertFalse(gap.check(new double[] {0, 0}, 0, lambda).trusted());
    assertFalse(gap.check(new double[] {-8000, -3999}, -4e7, lambda).trusted());
  }
}
