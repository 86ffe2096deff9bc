package frontwalk.problem.yaml;

import frontwalk.problem.InputException.Fault;
import frontwalk.problem.text.Words;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;

/** Says what is wrong with a line in its author's terms, where the parser speaks of tokens. */
final class SyntaxErrors {
  static final String CURLY_QUOTES =
      "Curly quotes (“ ” ‘ ’) do not quote in YAML. Type straight ones: \" or '.";

  private static final Pattern VALUE = Pattern.compile(" *+(?:- ++)?(?:\\w++: ++)?(.*)");
  private static final Pattern CURLY_OPENING = Pattern.compile("(^|[\\[{,:] *+)[“”„‘’]");
  private static final Pattern BRACKET_IN_FORMULA = Pattern.compile("[\\[{].*[\\]}] *+[^ ,#\\]}]");

  private SyntaxErrors() {}

  static String special(char first) {
    return "Text that begins with " + first + " has a meaning in YAML. Put it in quotes.";
  }

  static Fault explain(RuntimeException error, Source source, String path, int reached) {
    if (error instanceof ReaderException e) {
      String code = String.format(Locale.ROOT, "U+%04X", e.getCodePoint());
      return Yaml.fault(
          path,
          source.lineAt(source.indexOf(e.getCodePoint())),
          "This line holds the invisible control character " + code + ". Delete it.");
    }
    if (!(error instanceof MarkedYamlEngineException e)) {
      return Yaml.fault(path, source.lineAt(reached), "This line cannot be read as YAML.");
    }
    int at = Source.offset(e.getProblemMark());
    int opened = e.getContextMark().isPresent() ? Source.offset(e.getContextMark()) : at;
    String problem = Objects.toString(e.getContext(), "") + ": " + e.getProblem();
    // These are noticed only further down, but the fault is where they began.
    boolean late =
        !problem.contains("escape")
            && (problem.contains("quoted scalar")
                || problem.contains("simple key")
                || (problem.contains("a flow") && !problem.contains("flow node")));
    int place = late && !source.lineText(at).matches(" *\t.*") ? opened : at;
    return Yaml.fault(path, source.lineAt(place), message(problem, source.lineText(place)));
  }

  private static String message(String problem, String line) {
    Matcher parts = VALUE.matcher(line);
    String value = parts.lookingAt() ? parts.group(1).strip() : "";
    if (line.matches(" *\t.*")) {
      return "This line is indented with a tab. YAML needs spaces.";
    }
    if (problem.contains("(TAB)") || problem.contains("\\t")) {
      return "This line holds a tab where YAML needs a space.";
    }
    if (CURLY_OPENING.matcher(value).find() || value.matches("[\"'].*[”“’]")) {
      return CURLY_QUOTES;
    }
    if (problem.contains("escape")) {
      return "Inside \"…\" a backslash starts an escape. Use single quotes, '…', or write \\\\.";
    }
    if (problem.contains("quoted scalar")) {
      return "A quote on this line is never closed.";
    }
    if (problem.contains("simple key")) {
      return "Write \"key: value\" or \"- item\" here, with a space after the colon or the dash.";
    }
    if (problem.contains("a flow")) {
      return BRACKET_IN_FORMULA.matcher(Words.clip(value)).find() || value.endsWith("]]")
          ? "An item inside […] or {…} that holds brackets itself must be put in quotes."
          : "A [ or { is not closed, a comma is missing, or an item in it needs quotes.";
    }
    if (!value.isEmpty() && "|>*&!%@`[{".indexOf(value.charAt(0)) >= 0) {
      return special(value.charAt(0));
    }
    if (problem.contains("sequence entries are not allowed")) {
      return "Start a list on a line of its own. If this dash is a minus sign, remove the space"
          + " after it or put the text in quotes.";
    }
    if (problem.contains("mapping values are not allowed")) {
      return value.contains(": ") || value.endsWith(":")
          ? "Text that holds \": \" must be put in quotes."
          : "This key is indented too far, or the line above lacks a colon and a space.";
    }
    if (value.startsWith("\"") || value.startsWith("'")) {
      return "Check the quotes and the indentation here: quotes must enclose the whole text.";
    }
    return "This line does not fit those above it. Check its indentation, its colon or dash, and"
        + " that the quotes above it are closed.";
  }
}
