package frontwalk.lesson.values;

import frontwalk.problem.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** What a variant or the engine gives. */
public sealed interface Value {

  /**
   * A number.
   *
   * @param typed how the author wrote it, if it was not computed
   */
  record Real(double number, @Nullable String typed) implements Value {}

  record Word(String text) implements Value {}

  /** Scenarios, counted from 1 and in order. */
  record Scenarios(List<Integer> members) implements Value {}

  /** A vector, the rows of a matrix, or one set for each objective. */
  record Many(List<Value> items) implements Value {
    /** Counted from 1. */
    public Value item(int index) {
      if (index < 1 || index > items.size()) {
        throw new InputException(
            "",
            "[%s] does not exist; the indices here go from 1 to %s."
                .formatted(index, items.size()));
      }
      return items.get(index - 1);
    }
  }

  static Value of(double number) {
    return new Real(number, null);
  }

  static Value of(double[] vector) {
    return new Many(Arrays.stream(vector).mapToObj(Value::of).toList());
  }

  static Value of(double[][] rows) {
    return new Many(Arrays.stream(rows).map(Value::of).toList());
  }

  /** One set for each objective, from scenarios counted from 0. */
  static Value ofScenarios(int[][] sets) {
    return new Many(
        Arrays.stream(sets)
            .<Value>map(set -> new Scenarios(Arrays.stream(set).mapToObj(i -> i + 1).toList()))
            .toList());
  }

  /** All its numbers, in reading order. */
  default double[] numbers() {
    if (this instanceof Many many) {
      return many.items().stream()
          .flatMapToDouble(item -> DoubleStream.of(item.numbers()))
          .toArray();
    }
    return this instanceof Real real ? new double[] {real.number()} : new double[0];
  }

  default boolean isVector() {
    return this instanceof Many many && many.items().stream().allMatch(Real.class::isInstance);
  }

  /** Its sets of scenarios; none if it is something else. */
  default List<Scenarios> sets() {
    if (this instanceof Many many) {
      return many.items().stream()
          .filter(Scenarios.class::isInstance)
          .map(Scenarios.class::cast)
          .toList();
    }
    return this instanceof Scenarios set ? List.of(set) : List.of();
  }
}
