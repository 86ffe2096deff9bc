package frontwalk.report;

import frontwalk.descent.Run;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A heading of a run's table, in TeX, and what its column holds. */
public record ColumnKey(String tex, String meaning) {
  private static final Map<String, String> MEANINGS =
      Map.ofEntries(
          Map.entry("k", "the number of steps taken so far"),
          Map.entry("x", "the point"),
          Map.entry("F", "each objective's value there, in its worst scenario"),
          Map.entry("active", "the scenarios that are worst, as one set for each objective"),
          Map.entry("psi", "by how much the point misses the bounds ε"),
          Map.entry("scalar", "the weighted sum that is minimised"),
          Map.entry("s", "the steepest direction of descent"),
          Map.entry("T", "the measure of criticality: negative, and 0 at a critical point"),
          Map.entry("beta", "the share of the previous direction that is added to s"),
          Map.entry("theta", "the change that the quadratic model predicts for a full step"),
          Map.entry("q0", "1 if the linear program found a direction, and otherwise 0"),
          Map.entry("q", "the linear program's direction"),
          Map.entry("sigma", "the longest feasible step along q"),
          Map.entry("direction", "the direction that is taken"),
          Map.entry("alpha", "the step length: the next point is x + αv"));

  /** Every column that one of the runs has, once. */
  public static List<ColumnKey> of(List<Run> runs) {
    return runs.stream()
        .flatMap(run -> new RunColumns(run).all().stream())
        .map(RunColumns.Source::column)
        .map(c -> new ColumnKey(c.tex(), Objects.requireNonNull(MEANINGS.get(c.key()), c.key())))
        .distinct()
        .toList();
  }
}
