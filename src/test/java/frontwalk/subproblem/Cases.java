package frontwalk.subproblem;

import static frontwalk.subproblem.Vectors.addScaled;
import static frontwalk.subproblem.Vectors.times;

import frontwalk.subproblem.Polyhedron.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Seeded subproblems of the kinds that break QP solvers. */
final class Cases {
  enum Gradients {
    PLAIN,
    MIXED_SCALES,
    DUPLICATES,
    NEAR_DUPLICATES,
    OPPOSITES,
    ZERO_IN_HULL,
    SMALL_INTEGERS
  }

  enum Constraints {
    NONE,
    BOX,
    ROWS,
    DEGENERATE_CORNER,
    EQUALITIES
  }

  final Random random;
  final int n;

  Cases(long seed, int mostVariables) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    n = 1 + random.nextInt(mostVariables);
  }

  double[] gaussian() {
    double[] v = new double[n];
    Arrays.setAll(v, i -> random.nextGaussian());
    return v;
  }

  double[] integers() {
    double[] v = new double[n];
    Arrays.setAll(v, i -> random.nextInt(5) - 2);
    return v;
  }

  Pieces pieces(Gradients kind, int groups) {
    int size = 1 + random.nextInt(groups == 1 ? 12 : 4);
    double[][] g = new double[groups * size][];
    double[] c = new double[g.length];
    boolean allActive = kind == Gradients.ZERO_IN_HULL || random.nextBoolean();
    for (int i = 0; i < g.length; i++) {
      g[i] = gradient(kind, g, i);
      boolean active = allActive || i % size == 0 || random.nextBoolean();
      c[i] = active ? 0 : -Math.pow(10, random.nextInt(9) - 6);
    }
    double[] weights = new double[groups];
    Arrays.setAll(weights, j -> j > 0 && random.nextInt(4) == 0 ? 0 : 0.1 + random.nextDouble());
    return new Pieces(c, g, times(1 / Arrays.stream(weights).sum(), weights));
  }

  private double[] gradient(Gradients kind, double[][] earlier, int i) {
    double[] other = i > 0 && random.nextBoolean() ? earlier[random.nextInt(i)] : gaussian();
    return switch (kind) {
      case PLAIN -> gaussian();
      case MIXED_SCALES -> times(Math.pow(10, random.nextInt(13) - 4), gaussian());
      case DUPLICATES -> other.clone();
      case NEAR_DUPLICATES ->
          Vectors.plus(other, Math.pow(10, -6 - random.nextInt(10)), gaussian());
      case OPPOSITES -> times(-Math.pow(2, random.nextInt(7) - 3), other);
      case SMALL_INTEGERS -> integers();
      case ZERO_IN_HULL -> {
        double[] sum = new double[n];
        for (int k = 0; k < i; k++) {
          addScaled(sum, -random.nextDouble(), earlier[k]);
        }
        yield i == earlier.length - 1 ? sum : gaussian();
      }
    };
  }

  /** Feasible steps; 0 is always one. */
  Polyhedron steps(Constraints kind) {
    Polyhedron free = Polyhedron.everywhere(n);
    if (kind == Constraints.NONE) {
      return free;
    }
    if (kind == Constraints.BOX || random.nextBoolean()) {
      Arrays.setAll(free.lower(), i -> -slack());
      Arrays.setAll(free.upper(), i -> slack());
    }
    List<Row> rows = new ArrayList<>();
    for (int r = kind == Constraints.BOX ? 0 : 1 + random.nextInt(2 * n + 2); r > 0; r--) {
      switch (kind) {
        case DEGENERATE_CORNER -> rows.add(new Row(integers(), 0, false));
        case EQUALITIES -> {
          double[] a = rows.isEmpty() || random.nextBoolean() ? integers() : rows.get(0).a();
          boolean equality = rows.isEmpty() || random.nextInt(3) == 0;
          rows.add(new Row(times(1.0 + r, a), equality ? 0 : slack(), equality));
        }
        default -> rows.add(new Row(times(Math.pow(10, r % 5 - 2), gaussian()), slack(), false));
      }
    }
    return new Polyhedron(free.lower(), free.upper(), rows);
  }

  private double slack() {
    return random.nextInt(3) == 0 ? 0 : 2 * random.nextDouble();
  }
}
