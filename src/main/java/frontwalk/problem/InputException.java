package frontwalk.problem;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Input that cannot be used, with every fault that was found in it. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Fault> faults;

  public InputException(List<Fault> faults) {
    super(faults.get(0).message(), null, false, false);
    this.faults = List.copyOf(faults);
  }

  public InputException(String field, String message) {
    this(List.of(new Fault(field, message)));
  }

  public List<Fault> faults() {
    return faults;
  }

  public Fault first() {
    return faults.get(0);
  }

  /**
   * One fault and its place.
   *
   * @param field a path such as {@code objectives[0][1]}, counted from 0
   * @param position the offset in that field's text, counted from 0
   * @param line the line in the file, counted from 1
   * @param readings whole replacements for an ambiguous formula, to choose from
   */
  public record Fault(
      String field,
      String message,
      @Nullable Integer position,
      @Nullable Integer line,
      List<String> readings) {

    public Fault(String field, String message) {
      this(field, message, null, null, List.of());
    }

    public Fault atLine(int line) {
      return new Fault(field, message, position, line, readings);
    }
  }
}
