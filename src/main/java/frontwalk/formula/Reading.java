package frontwalk.formula;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The state of one pass over a formula's text. */
final class Reading {
  /** Settling one ambiguity can uncover another, as in 1/2^3x y, but never many times over. */
  private static final int ROUNDS = 4;

  final Source source;
  final Scope scope;
  final Ambiguities ambiguities;
  final Brackets brackets;
  final Numbers numbers;
  final Words words;
  final Postfix postfix = new Postfix();
  final Set<String> notes = new LinkedHashSet<>();

  /** Mentions so far. A part that leaves these counts as they were is a plain constant. */
  int variables;

  int parameters;
  int series;

  private Reading(String text, Symbols symbols) {
    if (text.length() > Formula.MAX_LENGTH) {
      throw new FormulaException(
          "A formula can have at most 10,000 characters. sum(i,1,n,…) shortens long sums.",
          Formula.MAX_LENGTH);
    }
    source = new Source(text);
    scope = new Scope(symbols);
    ambiguities = new Ambiguities(source);
    brackets = new Brackets(source);
    numbers = new Numbers(source, scope, ambiguities);
    words = new Words(source, scope, ambiguities);
  }

  /** Reads a text that has exactly one meaning, and refuses any other. */
  static Reading of(String text, Symbols symbols) {
    Reading reading = pass(text, symbols);
    if (reading.ambiguities.isEmpty()) {
      return reading;
    }
    List<String> readings = new ArrayList<>();
    for (int way = 0; way < 2; way++) {
      settle(reading, way, symbols, readings);
    }
    throw reading.ambiguities.refusal(readings);
  }

  private static Reading pass(String text, Symbols symbols) {
    Reading reading = new Reading(text, symbols);
    new Grammar(reading).formula();
    return reading;
  }

  /** Adds the text that results from always choosing one way, if it is a formula. */
  private static void settle(Reading ambiguous, int way, Symbols symbols, List<String> readings) {
    Reading reading = ambiguous;
    try {
      for (int round = 0; round < ROUNDS; round++) {
        reading = pass(reading.ambiguities.reading(way), symbols);
        if (reading.ambiguities.isEmpty()) {
          Census.operations(reading.postfix.tree(), symbols);
          readings.add(reading.source.typed());
          return;
        }
      }
    } catch (FormulaException refused) {
      // Such as x[1/(2*i)], or a text that the added parentheses push past a limit: not on offer.
    }
  }

  int mentions() {
    return variables + parameters + series;
  }

  void mention(boolean variable) {
    if (variable) {
      variables++;
    } else {
      parameters++;
    }
  }
}
