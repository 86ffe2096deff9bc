package frontwalk.lesson.exercise;

import frontwalk.descent.Method;
import frontwalk.descent.Options;
import frontwalk.lesson.grading.Asked;
import frontwalk.lesson.text.Html;
import frontwalk.lesson.text.Prose;
import frontwalk.lesson.values.Quantity;
import frontwalk.lesson.values.Setup;
import frontwalk.lesson.values.Style;
import frontwalk.lesson.values.Value;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** States what an asked quantity depends on, so that a prompt cannot leave it out. */
final class Givens {
  private static final Set<Quantity> OF_THE_POINT =
      EnumSet.of(
          Quantity.X,
          Quantity.F,
          Quantity.VALUES,
          Quantity.OFFSETS,
          Quantity.GRADIENTS,
          Quantity.ACTIVE,
          Quantity.S,
          Quantity.T,
          Quantity.LAMBDA,
          Quantity.HS);
  private static final Set<Quantity> OF_THE_SEARCH =
      EnumSet.of(
          Quantity.NEXT,
          Quantity.ALPHA,
          Quantity.TRIALS,
          Quantity.TRIAL_ALPHA,
          Quantity.TRIAL_F,
          Quantity.TRIAL_BOUND,
          Quantity.TRIAL_SLOPE);
  private static final int MOST_VARIABLES = 20;

  private Givens() {}

  static Html of(Asked asked, Setup setup) {
    Method method = asked.run().method();
    Options options = setup.options();
    List<String> parts = new ArrayList<>();
    if (setup.start().length <= MOST_VARIABLES) {
      parts.add("Start $x^0 = " + tex(Value.of(setup.start())) + "$");
    }
    if (asked.k() > 0
        || !OF_THE_POINT.contains(asked.quantity())
        || method.family() == Method.Family.SCALARISATION) {
      parts.add("method: " + method.title());
    }
    if (asked.k() > 0 || OF_THE_SEARCH.contains(asked.quantity())) {
      Options.StepRule rule = options.stepRule(method, setup.problem());
      String decrease = "$\\rho = " + tex(Value.of(options.decreaseFor(rule))) + "$";
      parts.add(
          rule == Options.StepRule.ARMIJO
              ? "Armijo steps with " + decrease
              : "Wolfe steps with "
                  + decrease
                  + " and $\\sigma = "
                  + tex(Value.of(options.curvature()))
                  + "$");
    }
    if (method.uses("damping") && options.dampingFor(method) != 1 && asked.k() > 0) {
      parts.add("damping $" + tex(Value.of(options.dampingFor(method))) + "$");
    }
    if (method.uses("weights") && options.weights() != null) {
      parts.add("weights $" + tex(Value.of(options.weights())) + "$");
    }
    if (method.uses("epsilon") && options.epsilon() != null) {
      parts.add(
          "minimise $F_{"
              + (options.objective() + 1)
              + "}$ with $\\varepsilon = "
              + tex(Value.of(options.epsilon()))
              + "$");
    }
    if (options.scale()) {
      parts.add("scaled objectives");
    }
    return parts.isEmpty() ? Html.EMPTY : Prose.ours(String.join("; ", parts) + ".");
  }

  private static String tex(Value value) {
    return Style.digits(7).print(value).tex();
  }
}
