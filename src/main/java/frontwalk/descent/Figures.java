package frontwalk.descent;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers inside sentences. */
final class Figures {
  private Figures() {}

  static String brief(double value) {
    return withDigits(value, 3);
  }

  /** With as many digits as it takes not to read the same as the threshold beside it. */
  static String beside(double value, double threshold) {
    int digits = 3;
    while (digits < 17
        && value != threshold
        && withDigits(value, digits).equals(withDigits(threshold, digits))) {
      digits++;
    }
    return withDigits(value, digits);
  }

  /** As it was typed. */
  static String exact(double value) {
    return withDigits(value, 15);
  }

  static String steps(int count) {
    return count + (count == 1 ? " step" : " steps");
  }

  private static String withDigits(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : value > 0 ? "∞" : "−∞";
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value)
            .round(new MathContext(digits, RoundingMode.HALF_UP))
            .stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    String text =
        exponent < -3 || exponent > 5
            ? rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent
            : rounded.toPlainString();
    return value < 0 ? "−" + text.substring(1) : text;
  }
}
