package frontwalk.lesson.grading;

import frontwalk.descent.Descent;
import frontwalk.descent.Method;
import frontwalk.descent.Options;
import frontwalk.descent.Run;
import frontwalk.lesson.values.Row;
import frontwalk.problem.Deadline;
import frontwalk.problem.Problem;
import frontwalk.subproblem.Polyhedron;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The problem of a point exercise, and the measurements that judging a point takes. */
public record Terrain(Problem problem, Tolerance tolerance) {
  private static final Options ONE_STEP = Options.read(Map.of("maxIterations", 1));
  private static final Options TO_THE_END =
      Options.read(Map.of("maxIterations", 300, "tolerance", 1e-10));
  private static final int SEEDS = 40;

  /** The value of every piece. */
  double[] values(double[] x, Deadline deadline) {
    deadline.check();
    double[] values = new double[problem.pieces()];
    problem.newEvaluator().evaluate(x, values);
    return values;
  }

  /** The worked row at a feasible point. */
  Row row(double[] x, Deadline deadline) {
    Run run = Descent.run(problem, Method.STEEPEST, x, ONE_STEP, deadline);
    deadline.check();
    return Row.of(run, 0, deadline);
  }

  /** The points that a descent from a feasible point visits. */
  List<double[]> walk(double[] x, Deadline deadline) {
    Run run = Descent.run(problem, Method.PRP, x, TO_THE_END, deadline);
    deadline.check();
    return run.rows().stream().map(row -> row.x()).toList();
  }

  double[] end(double[] x, Deadline deadline) {
    List<double[]> walk = walk(x, deadline);
    return walk.get(walk.size() - 1);
  }

  /** Feasible points to search from, the same every time. */
  Stream<double[]> seeds(Deadline deadline) {
    return Stream.concat(
        Stream.of(problem.defaultStart()), problem.feasibleSet().draw(SEEDS, 1, deadline).stream());
  }

  /** The feasible points within the tolerance of x; there may be none. */
  Polyhedron around(double[] x) {
    Polyhedron all = problem.feasibleSet().polyhedron();
    double[] lower =
        IntStream.range(0, x.length)
            .mapToDouble(i -> Math.max(all.lower()[i], x[i] - tolerance.around(x[i])))
            .toArray();
    double[] upper =
        IntStream.range(0, x.length)
            .mapToDouble(i -> Math.min(all.upper()[i], x[i] + tolerance.around(x[i])))
            .toArray();
    return new Polyhedron(lower, upper, all.rows());
  }
}
