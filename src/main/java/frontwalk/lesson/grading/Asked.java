package frontwalk.lesson.grading;

import frontwalk.descent.Run;
import frontwalk.lesson.values.Quantity;
import frontwalk.lesson.values.Row;
import frontwalk.lesson.values.Value;
import frontwalk.problem.Deadline;
import frontwalk.problem.InputException;
import java.util.List;

/**
 * A quantity in row k of a run, or a part of it.
 *
 * @param indices from 1
 */
public record Asked(Run run, int k, Quantity quantity, List<Integer> indices) {

  Row row(Deadline deadline) {
    return Row.of(run, k, deadline);
  }

  public Value value(Deadline deadline) {
    return part(quantity.in(row(deadline)));
  }

  /** Takes the same part of what a mistake would give. */
  Value part(Value whole) {
    Value value = whole;
    for (int index : indices) {
      if (!(value instanceof Value.Many many)) {
        throw new InputException("ask", "This quantity has no part [" + index + "].");
      }
      value = many.item(index);
    }
    return value;
  }

  String symbol() {
    return quantity.symbol(k, indices);
  }
}
