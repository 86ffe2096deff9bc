package frontwalk.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a problem file says, with its formulas as typed. Immutable. An empty list stands for a key
 * that was left out.
 *
 * @param variableNames empty for x1, x2, …
 * @param parameters empty for w1, w2, …
 * @param objectives for each, one formula for all scenarios or one per scenario
 * @param lower one number for all variables or one per variable, as is {@code upper}
 * @param cone as typed, not normalised
 */
public record ProblemSpec(
    @Nullable String name,
    @Nullable String title,
    @Nullable String source,
    @Nullable String note,
    @Nullable Double paperIterations,
    int variables,
    List<String> variableNames,
    List<String> parameters,
    List<List<Double>> scenarios,
    List<List<String>> objectives,
    List<Double> lower,
    List<Double> upper,
    boolean bounded,
    List<String> constraints,
    List<List<Double>> cone) {

  /** A new map with the file's keys, which {@link ProblemReader} reads back. */
  public Map<String, Object> toMap() {
    Map<String, Object> map = new LinkedHashMap<>();
    put(map, "name", name);
    put(map, "title", title);
    put(map, "variables", variableNames.isEmpty() ? variables : variableNames);
    put(map, "parameters", parameters);
    put(map, "scenarios", scenarios);
    put(map, "objectives", objectives.stream().map(ProblemSpec::oneOrAll).toList());
    put(map, "lower", oneOrAll(lower));
    put(map, "upper", oneOrAll(upper));
    put(map, "bounded", bounded);
    put(map, "constraints", constraints);
    put(map, "cone", cone);
    put(map, "source", source);
    put(map, "note", note);
    put(map, "paperIterations", paperIterations);
    return map;
  }

  private static void put(Map<String, Object> map, String key, @Nullable Object value) {
    if (value != null && !List.of().equals(value)) {
      map.put(key, withWholeNumbers(value));
    }
  }

  private static Object oneOrAll(List<?> list) {
    return list.size() == 1 ? list.get(0) : list;
  }

  /** So that JSON shows 3 where 3 was typed, not 3.0. */
  private static Object withWholeNumbers(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(ProblemSpec::withWholeNumbers).toList();
    }
    if (value instanceof Double number && number.doubleValue() == number.intValue()) {
      return number.intValue();
    }
    return value;
  }
}
