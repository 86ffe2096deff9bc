package frontwalk.lesson.values;

import frontwalk.lesson.source.Block;
import frontwalk.lesson.source.Findings;
import frontwalk.lesson.source.Placeholders;
import frontwalk.lesson.text.Filling;
import frontwalk.problem.Deadline;
import frontwalk.problem.InputException;
import frontwalk.problem.yaml.Field;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The names that a text may use: a variant's values, and experiments. */
public record Scope(Map<String, Value> variant, Map<String, Study> studies, Deadline deadline)
    implements Filling {

  /** The name of an exercise's own experiment. */
  public static final String OWN = "run";

  private static final int MOST_RUNS = 100;
  private static final Set<String> RESERVED = Set.of(OWN, "last", "norm", "dot");

  /** Throws an InputException unless this can name a variant's value or an experiment. */
  public static void requireName(String name) {
    if (!name.matches("[A-Za-z][A-Za-z0-9]{0,40}")) {
      throw new InputException(
          "",
          "\"" + name + "\" cannot be a name here. Use a letter followed by letters and digits.");
    }
    if (RESERVED.contains(name)) {
      throw new InputException("", "The name " + name + " has a meaning already. Choose another.");
    }
  }

  public Scope with(String name, Study study) {
    Map<String, Study> more = new LinkedHashMap<>(studies);
    more.put(name, study);
    return new Scope(variant, more, deadline);
  }

  /** With the experiments under a {@code runs} key, each of which may use those before it. */
  public Scope withRuns(Field runs, Problems problems) {
    Scope scope = this;
    List<String> names = runs.keys();
    if (names.size() > MOST_RUNS) {
      runs.fault("There can be at most " + MOST_RUNS + " runs here.");
    }
    for (String name : names.subList(0, Math.min(names.size(), MOST_RUNS))) {
      Field run = runs.get(name);
      Setup.allowKeys(run, Setup.KEYS);
      scope = scope.with(name, run, scope.study(run, problems));
    }
    return scope;
  }

  /** With one more experiment, unless its name is unfit; that is then the field's fault. */
  public Scope with(String name, Field field, Study study) {
    Findings.check(field, () -> requireName(name));
    if (studies.containsKey(name) || variant.containsKey(name)) {
      field.fault("The name " + name + " is used twice.");
      return this;
    }
    return with(name, study);
  }

  /** The experiment that a block describes. */
  public Study study(Field block, Problems problems) {
    return new Study(
        Block.filled(block, Setup.KEYS, this::fill)
            .flatMap(filled -> Setup.read(filled, problems, deadline))
            .orElse(null));
  }

  /** The value of a formula in these names. */
  public Value evaluate(String formula) {
    deadline.check();
    return new Expression(this, formula, false).value();
  }

  @Override
  public @Nullable Printed print(String content) {
    if (!content.startsWith("=")) {
      return variant.containsKey(content) ? Style.USUAL.print(variant.get(content)) : null;
    }
    List<String> parts = Arrays.asList(content.substring(1).split(";", -1));
    Style style = Style.read(parts.subList(1, parts.size()));
    deadline.check();
    return style.print(new Expression(this, parts.get(0), style.hidesNoise()).value());
  }

  @Override
  public boolean varies() {
    return !variant.isEmpty();
  }

  /**
   * Fills a text that will be read as a formula or a setting. A number inside a longer text is put
   * in parentheses. A text that is one placeholder for a vector becomes a list.
   */
  public Object fill(String text) {
    var whole = Placeholders.PATTERN.matcher(text.strip());
    if (whole.matches()) {
      return plain(valueOf(whole.group(1)));
    }
    return Placeholders.fill(text, (content, start, end) -> embedded(valueOf(content)));
  }

  private Value valueOf(String content) {
    if (content.startsWith("=")) {
      if (content.contains(";")) {
        throw new InputException(
            "", "Here a value is used with all its digits. Leave out the ; and what follows it.");
      }
      return evaluate(content.substring(1));
    }
    Value value = variant.get(content);
    if (value == null) {
      throw new InputException("", "{{" + content + "}} is not a name under vary.");
    }
    return value;
  }

  private static Object plain(Value value) {
    if (value instanceof Value.Many many) {
      return many.items().stream().map(Scope::plain).toList();
    }
    if (value instanceof Value.Real real) {
      return real.typed() != null ? real.typed() : exact(real.number());
    }
    return Style.USUAL.print(value).typed();
  }

  private static String embedded(Value value) {
    if (value instanceof Value.Many many) {
      return many.items().stream().map(Scope::embedded).collect(Collectors.joining(", ", "(", ")"));
    }
    // A word may be part of a formula, such as x1 + 1, which must stay together too.
    String text = plain(value).toString();
    return value instanceof Value.Word && text.matches("[\\p{L}0-9_]*|[<>=]+")
        ? text
        : "(" + text + ")";
  }

  static String exact(double number) {
    if (!Double.isFinite(number)) {
      throw new InputException(
          "", "This value is " + (Double.isNaN(number) ? "undefined." : "infinite."));
    }
    return Double.toString(number + 0.0).replaceFirst("\\.0$", "");
  }
}
