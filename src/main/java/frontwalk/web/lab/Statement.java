package frontwalk.web.lab;

import frontwalk.formula.Symbols;
import frontwalk.problem.Problem;
import frontwalk.problem.ProblemSpec;
import frontwalk.problem.text.Words;
import frontwalk.report.Numbers;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A problem in a few lines of TeX, for the projector and for paper, where the form is not shown.
 */
public record Statement(String summary, List<String> lines) {
  private static final int MOST_LINES = 10;
  private static final int MOST_CHARACTERS = 1500;

  static Statement of(Problem problem) {
    ProblemSpec spec = problem.spec();
    List<String> parts = new ArrayList<>(List.of(Words.count(problem.variables(), "variable")));
    parts.add(Words.count(problem.objectives(), "objective"));
    parts.add(Words.count(problem.scenarios(), "scenario"));
    if (spec.bounded()) {
      parts.add("bounded");
    }
    if (!spec.constraints().isEmpty()) {
      parts.add("subject to " + Words.clip(String.join(", ", spec.constraints())));
    }
    if (!spec.cone().isEmpty()) {
      parts.add("ordered by a cone");
    }
    String name = Objects.requireNonNullElse(spec.name(), "Problem");
    List<String> texts = spec.objectives().stream().flatMap(List::stream).toList();
    boolean brief =
        texts.size() + spec.scenarios().size() <= MOST_LINES
            && texts.stream().mapToInt(String::length).sum() <= MOST_CHARACTERS;
    return new Statement(
        name + ": " + String.join(", ", parts), brief ? lines(problem) : List.of());
  }

  /** The values of w in each scenario, or nothing if there are none or many. */
  static List<String> scenarios(Problem problem) {
    List<String> names = problem.parameterNames().stream().map(Symbols::parameterTex).toList();
    List<String> lines = new ArrayList<>();
    int p = problem.spec().scenarios().size();
    for (int i = 0; i < p && p <= MOST_LINES; i++) {
      String left =
          problem.spec().parameters().isEmpty() || Numbers.shortens(names.size())
              ? "w"
              : names.size() == 1 ? names.get(0) : "(" + String.join(", ", names) + ")";
      lines.add(
          "\\htmlClass{scenario-"
              + (i + 1)
              + "}{\\omega_{"
              + (i + 1)
              + "}}\\colon "
              + (left + " = " + Numbers.DEFAULT.tex(problem.scenario(i))));
    }
    return lines;
  }

  private static List<String> lines(Problem problem) {
    List<String> lines = new ArrayList<>();
    for (int j = 0; j < problem.objectives(); j++) {
      int count = problem.spec().objectives().get(j).size();
      for (int i = 0; i < count; i++) {
        String left = ProblemForm.leftSide(j, count == 1 ? -1 : i, problem.scenarios());
        lines.add(left + " = " + problem.formula(j, i).tex());
      }
    }
    lines.addAll(scenarios(problem));
    return lines;
  }
}
