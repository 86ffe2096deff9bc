package frontwalk.report.plot;

import frontwalk.problem.InputException;

/** The two variables along which a picture is drawn. With one variable, both are that one. */
public record Axes(int across, int up) {

  /** The first two variables. */
  public static Axes first(int variables) {
    return new Axes(0, Math.min(1, variables - 1));
  }

  /** Checks a choice. */
  public static Axes of(int across, int up, int variables) {
    boolean exist = Math.min(across, up) >= 0 && Math.max(across, up) < variables;
    if (!exist || (across == up && variables > 1)) {
      throw new InputException(
          "axes", "Choose two different variables, of the " + variables + " that there are.");
    }
    return new Axes(across, up);
  }

  /** The two coordinates of a point or a vector. */
  public double[] pick(double[] x) {
    return new double[] {x[across], x[up]};
  }
}
