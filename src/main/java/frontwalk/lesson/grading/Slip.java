package frontwalk.lesson.grading;

import frontwalk.lesson.values.Value;

/** What one of the usual mistakes would give, and its name in Markdown. */
record Slip(Value value, String explanation) {
  Slip(double number, String explanation) {
    this(Value.of(number), explanation);
  }

  Slip(double[] vector, String explanation) {
    this(Value.of(vector), explanation);
  }
}
