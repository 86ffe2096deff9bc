package frontwalk.lesson.exercise;

import frontwalk.descent.Descent;
import frontwalk.descent.Run;
import frontwalk.formula.Formula;
import frontwalk.formula.FormulaException;
import frontwalk.lesson.grading.Answers;
import frontwalk.lesson.grading.Asked;
import frontwalk.lesson.grading.Critical;
import frontwalk.lesson.grading.Dominating;
import frontwalk.lesson.grading.FormulaKey;
import frontwalk.lesson.grading.Key;
import frontwalk.lesson.grading.Kink;
import frontwalk.lesson.grading.Mistake;
import frontwalk.lesson.grading.PointKey;
import frontwalk.lesson.grading.Terrain;
import frontwalk.lesson.grading.Tolerance;
import frontwalk.lesson.grading.ValueKey;
import frontwalk.lesson.source.Block;
import frontwalk.lesson.source.Findings;
import frontwalk.lesson.text.Html;
import frontwalk.lesson.text.Prose;
import frontwalk.lesson.values.Quantity;
import frontwalk.lesson.values.Scope;
import frontwalk.lesson.values.Setup;
import frontwalk.lesson.values.Value;
import frontwalk.problem.InputException;
import frontwalk.problem.Problem;
import frontwalk.problem.ProblemReader;
import frontwalk.problem.yaml.Field;
import frontwalk.problem.yaml.Value.Entry;
import frontwalk.problem.yaml.Value.Mapping;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the keys of an exercise that say what is right. */
record KeyReader(Field block, Scope scope, Prose prose) {
  private static final Pattern INDEX = Pattern.compile("\\[ *\\(?([0-9]{1,4})\\)? *]");
  private static final List<String> DOMAIN =
      List.of("variables", "parameters", "scenarios", "lower", "upper");
  private static final int LAST_ITERATION = 1000;
  private static final int MOST_MISTAKES = 20;

  Optional<Key> read(Kind kind, @Nullable Setup setup) {
    return Findings.at(
        block.get("ask"),
        () ->
            switch (kind) {
              case QUANTITY -> quantity(Objects.requireNonNull(setup));
              case NUMBER -> number();
              case FORMULA -> formula(setup == null ? domain() : setup.problem());
              case CHOICE -> new ChoiceReader(block, scope, prose).read();
              default -> point(kind, Objects.requireNonNull(setup).problem());
            });
  }

  private Key quantity(Setup setup) {
    String[] ask = need(filled("ask").text()).split("(?=\\[)", -1);
    Quantity quantity = Quantity.named(ask[0].strip());
    List<Integer> indices = new ArrayList<>();
    for (int i = 1; i < ask.length; i++) {
      Matcher index = INDEX.matcher(ask[i].strip());
      if (!index.matches()) {
        throw new InputException(
            "ask", "Write each index as a whole number in brackets, as in gradients[1][2].");
      }
      indices.add(Integer.parseInt(index.group(1)));
    }
    Field iteration = filled("iteration");
    int k = iteration.integer(0, LAST_ITERATION).orElse(0);
    Run run =
        Descent.run(
            setup.problem(),
            setup.methods().get(0),
            setup.start(),
            setup.optionsUpTo(k + 1),
            scope.deadline());
    scope.deadline().check();
    Asked asked = new Asked(run, k, quantity, indices);
    Value right =
        need(
            Findings.at(
                iteration.isPresent() ? iteration : block.get("ask"),
                () -> asked.value(scope.deadline())));
    Tolerance usual =
        quantity == Quantity.ALPHA
            ? Tolerance.STEP
            : quantity == Quantity.TRIALS ? Tolerance.EXACT : Tolerance.USUAL;
    return new ValueKey(
        right, tolerance(usual), mistakes(answer -> valueLike(right, answer)), asked);
  }

  private Key number() {
    Field answer = block.get("answer").required("Add an answer: a formula for the right number.");
    Value right = need(value(answer));
    return new ValueKey(
        right, tolerance(Tolerance.USUAL), mistakes(wrong -> valueLike(right, wrong)), null);
  }

  private Key point(Kind kind, Problem problem) {
    if (problem.variables() > PointKey.MOST_VARIABLES) {
      throw new InputException(
          "ask", "A point can be asked for with up to " + PointKey.MOST_VARIABLES + " variables.");
    }
    Terrain terrain = new Terrain(problem, tolerance(Tolerance.POINT));
    int n = problem.variables();
    PointKey.Property property =
        switch (kind) {
          case KINK_POINT -> new Kink(terrain, kinkedObjectives(problem));
          case DOMINATING_POINT ->
              new Dominating(
                  terrain,
                  need(
                      Setup.vector(
                          filled("point").required("Add point: the one to be dominated."), n)));
          default -> new Critical(terrain);
        };
    Value shape = Value.of(new double[n]);
    return new PointKey(
        terrain,
        property,
        Setup.vector(filled("example"), n).stream().toList(),
        mistakes(answer -> valueLike(shape, answer)));
  }

  private List<Integer> kinkedObjectives(Problem problem) {
    if (problem.scenarios() < 2) {
      throw new InputException("ask", "A kink needs a problem with two scenarios or more.");
    }
    return filled("objective")
        .integer(1, problem.objectives())
        .map(j -> List.of(j - 1))
        .orElseGet(() -> IntStream.range(0, problem.objectives()).boxed().toList());
  }

  private Key formula(Problem problem) {
    if (block.get("problem").isPresent()
        && DOMAIN.stream().anyMatch(key -> block.get(key).isPresent())) {
      block.get("problem").fault("Give either a problem, or variables, scenarios and the box.");
    }
    Field answer = block.get("answer").required("Add an answer: one right formula.");
    Formula right = need(formulaIn(problem, answer));
    Tolerance tolerance = tolerance(Tolerance.FORMULA);
    List<Mistake<Formula>> mistakes = mistakes(wrong -> formulaIn(problem, wrong));
    return need(
        Findings.at(
            answer, () -> FormulaKey.of(problem, right, tolerance, mistakes, scope.deadline())));
  }

  /** A problem that has the exercise's variables, scenarios and box, and nothing to minimise. */
  private Problem domain() {
    Mapping keys = (Mapping) need(Block.filled(block, DOMAIN, scope::fill)).value();
    List<Entry> entries = new ArrayList<>(keys.entries());
    entries.add(
        new Entry("objectives", keys.line(), frontwalk.problem.yaml.Value.of(List.of("0"))));
    return ProblemReader.read(new Mapping(entries, keys.line()), scope.deadline());
  }

  private Optional<Formula> formulaIn(Problem problem, Field field) {
    try {
      return Block.filled(field, scope::fill)
          .flatMap(Field::text)
          .map(text -> Formula.parse(text, problem.symbols()));
    } catch (FormulaException e) {
      field.fault(e, 0, e.readings());
      return Optional.empty();
    }
  }

  /** An author's formula, or a list of them. */
  private Optional<Value> value(Field written) {
    Field field = need(Block.filled(written, scope::fill));
    if (!field.isList()) {
      return field.text().flatMap(text -> Findings.at(field, () -> scope.evaluate(text)));
    }
    List<Value> items = field.items().stream().flatMap(item -> value(item).stream()).toList();
    return items.size() == field.items().size()
        ? Optional.of(new Value.Many(items))
        : Optional.empty();
  }

  private Optional<Value> valueLike(Value right, Field field) {
    if (!right.sets().isEmpty()) {
      return Block.filled(field, scope::fill)
          .flatMap(Field::text)
          .flatMap(
              text ->
                  Findings.at(
                      field,
                      () ->
                          text.matches("(?s).*\\.\\p{L}.*")
                              ? scope.evaluate(text)
                              : Answers.read(text, right)));
    }
    Optional<Value> value = value(field);
    if (value.isPresent() && value.get().numbers().length != right.numbers().length) {
      field.fault(
          "This has "
              + value.get().numbers().length
              + " numbers where the right answer has "
              + right.numbers().length
              + ".");
    }
    return value;
  }

  private <T> List<Mistake<T>> mistakes(Function<Field, Optional<T>> reader) {
    List<Field> items = block.get("mistakes").items();
    if (items.size() > MOST_MISTAKES) {
      throw new InputException(
          "mistakes", "An exercise can expect at most " + MOST_MISTAKES + " mistakes.");
    }
    List<Mistake<T>> mistakes = new ArrayList<>();
    for (Field item : items) {
      item.allowKeys(List.of("answer", "feedback"));
      Html feedback =
          prose.blocks(item.get("feedback").required("Add the feedback for this mistake."));
      reader
          .apply(item.get("answer").required("Add the wrong answer that you expect."))
          .ifPresent(answer -> mistakes.add(new Mistake<>(answer, feedback)));
    }
    return List.copyOf(mistakes);
  }

  private Tolerance tolerance(Tolerance usual) {
    return Tolerance.read(filled("tolerance"), usual);
  }

  private Field filled(String key) {
    return need(Block.filled(block.get(key), scope::fill));
  }

  /** What is absent here has had its fault filed. */
  private static <T> T need(Optional<T> read) {
    return read.orElseThrow(Findings::followUp);
  }
}
