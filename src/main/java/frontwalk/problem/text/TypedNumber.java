package frontwalk.problem.text;

import frontwalk.formula.Formula;
import frontwalk.formula.FormulaException;
import frontwalk.formula.Symbols;
import frontwalk.problem.InputException;
import java.util.regex.Pattern;

/** Reads one finite number, also one typed as -3/4, pi or 0,5. */
public final class TypedNumber {
  /** A file can hold 100,000 numbers, so none of them may be a long sum. */
  private static final int MOST_OPERATIONS = 1000;

  private static final Symbols NO_SYMBOLS = Symbols.defaults(0, 0);
  private static final Pattern DECIMAL =
      Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Pattern INFINITY = Pattern.compile("(?i)[-+−]?(\\.?inf(inity)?|∞)");
  private static final Pattern SEVERAL = Pattern.compile("[^(]*?(, |;|,-)");

  private TypedNumber() {}

  /** The number, never -0; or an {@link InputException} on that field. */
  public static double read(String typed, String field) {
    String text = typed.strip();
    if (INFINITY.matcher(text).matches()) {
      throw new InputException(field, "A finite number is expected here, not " + text + ".");
    }
    double plain = DECIMAL.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
    if (Double.isFinite(plain)) {
      return plain + 0.0;
    }
    String why;
    try {
      if (Formula.parse(text, NO_SYMBOLS).operations() <= MOST_OPERATIONS) {
        return Formula.constant(text) + 0.0;
      }
      why = "The limit for one number is " + Words.count(MOST_OPERATIONS, "operation") + ".";
    } catch (FormulaException e) {
      boolean several = SEVERAL.matcher(text).lookingAt();
      why = several ? "Several numbers go in brackets, as in [3, -2]." : e.getMessage();
    }
    throw new InputException(field, Words.quote(text) + " cannot be read as a number. " + why);
  }
}
