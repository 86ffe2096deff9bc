package frontwalk.lesson.exercise;

import frontwalk.lesson.grading.ChoiceKey;
import frontwalk.lesson.source.Block;
import frontwalk.lesson.source.Findings;
import frontwalk.lesson.text.Prose;
import frontwalk.lesson.values.Scope;
import frontwalk.lesson.values.Value;
import frontwalk.problem.InputException;
import frontwalk.problem.yaml.Field;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the options of a choice, and works out which are right in this variant. */
record ChoiceReader(Field block, Scope scope, Prose prose) {
  private static final Pattern RELATION = Pattern.compile("<=|>=|!=|==?|[<>≤≥≠]");
  private static final int MOST_CHOICES = 12;

  ChoiceKey read() {
    Field field = block.get("choices");
    List<Field> items = field.items();
    if (items.size() < 2 || items.size() > MOST_CHOICES) {
      field.fault("Give from 2 to " + MOST_CHOICES + " choices, each with text and feedback.");
      throw Findings.followUp();
    }
    int faults = field.faults().count();
    List<ChoiceKey.Choice> choices = items.stream().map(this::choice).toList();
    boolean multiple = block.get("multiple").flag().orElse(false);
    long right = choices.stream().filter(ChoiceKey.Choice::correct).count();
    if (field.faults().count() == faults && (right == 0 || (right > 1 && !multiple))) {
      field.fault(
          right == 0
              ? "No choice is correct. Mark one with correct: true."
              : "More than one choice is correct. To ask for all of them, add multiple: true.");
    }
    return new ChoiceKey(choices, multiple, block.get("shuffle").flag().orElse(true));
  }

  private ChoiceKey.Choice choice(Field item) {
    if (item.isText()) {
      item.fault(
          "Begin a choice with \"- text:\". Below it put feedback, and correct: true if it is right.");
      throw Findings.followUp();
    }
    item.allowKeys(List.of("text", "correct", "feedback"));
    if (!item.isMapping()) {
      throw Findings.followUp();
    }
    Field correct = Block.filled(item.get("correct"), scope::fill).orElseThrow(Findings::followUp);
    String condition = correct.text().orElse("");
    return new ChoiceKey.Choice(
        prose.phrase(item.get("text").required("Add the text of this choice.")),
        RELATION.matcher(condition).find()
            ? Findings.at(correct, () -> holds(condition)).orElseThrow(Findings::followUp)
            : correct.flag().orElse(false),
        prose.blocks(
            item.get("feedback").required("Add feedback: why this choice is right or wrong.")));
  }

  /** Comparisons joined by "and" and "or"; all are worked out, so that no fault stays hidden. */
  private boolean holds(String condition) {
    boolean any = false;
    for (String alternative : condition.split(" or ", -1)) {
      boolean all = true;
      for (String comparison : alternative.split(" and ", -1)) {
        all &= compares(comparison);
      }
      any |= all;
    }
    return any;
  }

  private boolean compares(String comparison) {
    Matcher relation = RELATION.matcher(comparison);
    String[] sides = RELATION.split(comparison, -1);
    if (sides.length != 2 || !relation.find()) {
      throw new InputException("correct", "Write one comparison at a time, as in a > 0 and a < 2.");
    }
    double left = number(sides[0]);
    double right = number(sides[1]);
    // The noise of the differences must not break a tie.
    boolean equal = Math.abs(left - right) <= 1e-9 + 1e-8 * Math.abs(right);
    return switch (relation.group()) {
      case "<" -> left < right && !equal;
      case ">" -> left > right && !equal;
      case "<=", "≤" -> left < right || equal;
      case ">=", "≥" -> left > right || equal;
      case "!=", "≠" -> !equal;
      default -> equal;
    };
  }

  private double number(String formula) {
    Value value = scope.evaluate(formula);
    if (value.numbers().length != 1 || Double.isNaN(value.numbers()[0])) {
      throw new InputException("correct", formula.strip() + " is not a single number.");
    }
    return value.numbers()[0];
  }
}
