package frontwalk.report.plot;

import frontwalk.descent.Method;
import frontwalk.descent.Options;
import frontwalk.problem.Catalogue;
import frontwalk.problem.Deadline;
import frontwalk.problem.Problem;
import java.util.Map;

/** Shorthands for the tests of plot data. */
final class Plots {
  static final Axes PLANE = new Axes(0, 1);

  private Plots() {}

  static Problem problem(String name) {
    return Catalogue.builtIn().get(name);
  }

  static Moment moment(Problem problem, Method method, int k, double... start) {
    return moment(problem, method, Map.of(), k, start);
  }

  static Moment moment(
      Problem problem, Method method, Map<String, ?> options, int k, double... start) {
    return Moment.of(problem, method, start, Options.read(options), k, Deadline.NONE);
  }

  static Slice slice(Problem problem) {
    Axes axes = Axes.first(problem.variables());
    return Slice.through(problem, axes, problem.defaultStart(), Deadline.NONE);
  }

  static Landscape landscape(Problem problem, Window window) {
    return Landscape.of(problem, slice(problem), window, Deadline.NONE);
  }
}
