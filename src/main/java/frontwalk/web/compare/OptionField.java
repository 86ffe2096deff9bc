package frontwalk.web.compare;

import java.util.List;

/**
 * An option that a comparison offers. Weights and bounds are not among them: the sweeps set those.
 *
 * @param usual what a blank stands for
 * @param choices empty for a number
 */
public record OptionField(String name, String label, String usual, List<Choice> choices) {

  /** One entry of a list. */
  public record Choice(String value, String label) {}

  static final List<OptionField> ALL =
      List.of(
          number("tolerance", "Tolerance for |T|", "1e-6"),
          number("maxIterations", "Most iterations", "5000"),
          list("scale", "Scale the objectives", "No", new Choice("true", "Yes")),
          list(
              "lineSearch",
              "Line search",
              "As in each paper",
              new Choice("armijo", "Armijo"),
              new Choice("wolfe", "Strong Wolfe")),
          number("decrease", "Decrease ρ", "by line search"),
          number("curvature", "Curvature σ (Wolfe)", "0.1"),
          number("damping", "Damping of β", "by method"),
          list("gradient", "Differences", "Central", new Choice("forward", "Forward")),
          number("differenceStep", "Difference step", "automatic"),
          list(
              "shortStep",
              "Stop LP on a short step",
              "No",
              new Choice("length", "‖αq‖ ≤ ε"),
              new Choice("alpha", "α ≤ ε")),
          number("shortStepTolerance", "ε for a short step", "1e-5"),
          number("objective", "Objective for ε-constraint", "1"));

  static final List<String> NAMES = ALL.stream().map(OptionField::name).toList();

  private static OptionField number(String name, String label, String usual) {
    return new OptionField(name, label, usual, List.of());
  }

  private static OptionField list(String name, String label, String usual, Choice... others) {
    return new OptionField(name, label, usual, List.of(others));
  }
}
