package frontwalk.web.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import frontwalk.problem.InputException;
import frontwalk.problem.text.Words;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;

/** The parameters of a link or a form, in order and as typed. Immutable. */
final class Params {
  static final Params NONE = new Params(Map.of());

  /** Twice what the largest problem needs. Each may become a field on the page. */
  private static final int MOST_VALUES = 3000;

  private final Map<String, List<String>> values;

  private Params(Map<String, List<String>> values) {
    this.values = values;
  }

  static Params of(Map<String, List<String>> given) {
    if (given.values().stream().mapToLong(List::size).sum() > MOST_VALUES) {
      throw new InputException(
          "", "The limit for an experiment is " + Words.count(MOST_VALUES, "parameter") + ".");
    }
    return new Params(new LinkedHashMap<>(given));
  }

  /** Reads what {@link #query} wrote. */
  static Params parse(String query) {
    Map<String, List<String>> given = new LinkedHashMap<>();
    try {
      for (String pair : query.split("&", -1)) {
        String[] sides = pair.split("=", 2);
        given
            .computeIfAbsent(URLDecoder.decode(sides[0], UTF_8), key -> new ArrayList<>())
            .add(sides.length == 2 ? URLDecoder.decode(sides[1], UTF_8) : "");
      }
    } catch (IllegalArgumentException e) {
      throw new InputException("", "The experiment could not be read. Its link may be cut short.");
    }
    return of(given);
  }

  Set<String> keys() {
    return values.keySet();
  }

  boolean has(String key) {
    return values.containsKey(key);
  }

  List<String> all(String key) {
    return values.getOrDefault(key, List.of());
  }

  /** The last value without its outer spaces, or "". */
  String one(String key) {
    List<String> all = all(key);
    return all.isEmpty() ? "" : all.get(all.size() - 1).strip();
  }

  Params with(String key, String value) {
    return with(key, List.of(value));
  }

  /** No values remove the key. */
  Params with(String key, List<String> newValues) {
    Map<String, List<String>> changed = new LinkedHashMap<>(values);
    if (newValues.isEmpty()) {
      changed.remove(key);
    } else {
      changed.put(key, List.copyOf(newValues));
    }
    return new Params(changed);
  }

  /** The other's values replace these, key by key. */
  Params with(Params other) {
    Map<String, List<String>> changed = new LinkedHashMap<>(values);
    changed.putAll(other.values);
    return new Params(changed);
  }

  Params only(Predicate<String> keep) {
    Map<String, List<String>> kept = new LinkedHashMap<>(values);
    kept.keySet().removeIf(keep.negate());
    return new Params(kept);
  }

  Params without(Collection<String> keys) {
    return only(key -> !keys.contains(key));
  }

  /** These keys in this order, each with its one value, unless that is blank. */
  Params filled(List<String> keys) {
    Params filled = NONE;
    for (String key : keys) {
      filled = one(key).isEmpty() ? filled : filled.with(key, one(key));
    }
    return filled;
  }

  String query() {
    StringJoiner query = new StringJoiner("&");
    values.forEach((key, all) -> all.forEach(value -> query.add(key + "=" + encode(value))));
    return query.toString();
  }

  /** Commas stay readable. A star is escaped, since chat programs take it for emphasis. */
  private static String encode(String text) {
    return URLEncoder.encode(text, UTF_8).replace("%2C", ",").replace("*", "%2A");
  }
}
