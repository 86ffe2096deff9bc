package frontwalk.lesson.exercise;

import frontwalk.lesson.grading.Key;
import frontwalk.lesson.grading.ValueKey;
import frontwalk.lesson.source.Findings;
import frontwalk.lesson.text.Html;
import frontwalk.lesson.text.Prose;
import frontwalk.lesson.values.Problems;
import frontwalk.lesson.values.Scope;
import frontwalk.lesson.values.Setup;
import frontwalk.lesson.values.Study;
import frontwalk.problem.yaml.Field;
import java.util.List;
import java.util.Optional;

/** Turns an exercise's block into the task of one variant. */
record TaskReader(Kind kind, Field block, Surroundings surroundings, Findings findings) {
  private static final int MOST_HINTS = 20;

  /** Empty if there is a fault. */
  Optional<Task> read(Scope variant) {
    Problems problems = surroundings.problems().forVariant();
    Scope scope = variant.withRuns(block.get("runs"), problems);
    variant.variant().keySet().stream()
        .filter(variant.studies()::containsKey)
        .forEach(
            name ->
                block.get("vary").fault("The name " + name + " belongs to a run of this lesson."));
    Optional<Setup> setup = Optional.empty();
    boolean hasProblem =
        kind.needsProblem() || Setup.KEYS.stream().anyMatch(key -> block.get(key).isPresent());
    if (hasProblem) {
      Study own = scope.study(block, problems);
      scope = scope.with(Scope.OWN, own);
      setup = Findings.at(block, own::setup);
    }
    Prose prose = new Prose(scope, surroundings.links(), findings);
    Html title = prose.phrase(block.get("title"));
    Html prompt = prose.blocks(block.get("prompt").required("Add a prompt: the question to ask."));
    List<Html> hints =
        block.get("hints").sentences().stream()
            .map(hint -> prose.blocks(hint.required("This hint is empty.")))
            .toList();
    if (hints.size() > MOST_HINTS) {
      block.get("hints").fault("An exercise can have at most " + MOST_HINTS + " hints.");
    }
    Html solution = prose.blocks(block.get("solution"));
    boolean shown = block.get("showProblem").flag().orElse(kind != Kind.FORMULA);
    if (hasProblem && setup.isEmpty()) {
      return Optional.empty();
    }
    Optional<Key> key = new KeyReader(block, scope, prose).read(kind, setup.orElse(null));
    if (key.isEmpty() || findings.faultCount() > 0) {
      return Optional.empty();
    }
    Html given =
        shown && key.get() instanceof ValueKey value && value.asked() != null
            ? Givens.of(value.asked(), setup.orElseThrow())
            : Html.EMPTY;
    return Optional.of(
        new Task(
            title,
            prompt,
            shown ? setup.map(Setup::problem).orElse(null) : null,
            given,
            hints,
            solution,
            key.get()));
  }
}
