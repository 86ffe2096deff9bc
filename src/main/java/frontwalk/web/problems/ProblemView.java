package frontwalk.web.problems;

import frontwalk.formula.Formula;
import frontwalk.formula.FormulaException;
import frontwalk.formula.Symbols;
import frontwalk.problem.Problem;
import frontwalk.problem.ProblemSpec;
import frontwalk.problem.text.Words;
import frontwalk.report.Cell;
import frontwalk.report.Numbers;
import frontwalk.report.RunNotes;
import frontwalk.report.Table;
import frontwalk.report.TableView;
import frontwalk.report.VariableNames;
import frontwalk.web.Site;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A problem as its card and its page show it. */
public record ProblemView(Problem problem, Site site) {
  private static final Numbers AS_TYPED = new Numbers(10);
  private static final int MOST_PREVIEWED = 4;
  private static final int LONGEST_PREVIEW = 90;
  private static final Pattern COMPARISON = Pattern.compile("[<>] =|[<>=≤≥⩽⩾≦≧]++");

  /** TeX, or text where that cannot be had. */
  public record Line(@Nullable String tex, String text) {}

  static String name(Problem problem) {
    return Objects.requireNonNullElse(problem.spec().name(), "");
  }

  public String name() {
    return name(problem);
  }

  public ProblemSpec spec() {
    return problem.spec();
  }

  public String href() {
    return site.url("/problems/" + encodedName());
  }

  public String fileHref() {
    return href() + "?format=yaml";
  }

  public String labHref() {
    return site.url("/lab?problem=" + encodedName());
  }

  /** "2 variables · 2 objectives · 3 scenarios · box". */
  public String facts() {
    List<String> facts = new ArrayList<>();
    facts.add(Words.count(problem.variables(), "variable"));
    facts.add(Words.count(problem.objectives(), "objective"));
    if (problem.scenarios() > 1) {
      facts.add(Words.count(problem.scenarios(), "scenario"));
    }
    if (spec().bounded()) {
      facts.add("box");
    }
    if (!spec().constraints().isEmpty()) {
      facts.add(Words.count(spec().constraints().size(), "constraint"));
    }
    if (!spec().cone().isEmpty()) {
      facts.add("cone");
    }
    return String.join(" · ", facts.stream().map(fact -> fact.replace(' ', '\u00a0')).toList());
  }

  /** Each formula with its left side, in TeX. */
  public List<String> formulas() {
    return pieces().mapToObj(this::equation).toList();
  }

  /** The formulas if they fit on a card, and otherwise none. */
  public List<String> preview() {
    boolean fits =
        pieces().count() <= MOST_PREVIEWED
            && pieces().allMatch(piece -> formula(piece).text().length() <= LONGEST_PREVIEW);
    return fits ? formulas() : List.of();
  }

  /** Null if the scenarios have no values. */
  public @Nullable TableView scenarios() {
    if (problem.parameterNames().isEmpty()) {
      return null;
    }
    List<Table.Column> columns = new ArrayList<>(List.of(new Table.Column("scenario", "Scenario")));
    for (String name : problem.parameterNames()) {
      columns.add(new Table.Column(name, name, Symbols.parameterTex(name)));
    }
    List<Table.Row> rows = new ArrayList<>();
    for (int i = 0; i < problem.scenarios(); i++) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.of(i + 1)));
      Arrays.stream(problem.scenario(i)).forEach(value -> cells.add(Cell.of(value)));
      rows.add(Table.Row.of(cells));
    }
    return new Table("The values in each scenario", columns, rows).view(AS_TYPED);
  }

  /** One line in TeX for each stretch of variables with the same bounds. */
  public List<String> box() {
    double[] lower = problem.lower();
    double[] upper = problem.upper();
    List<String> lines = new ArrayList<>();
    int first = 0;
    for (int i = 1; i <= lower.length; i++) {
      if (i == lower.length || lower[i] != lower[first] || upper[i] != upper[first]) {
        lines.add(
            "%s \\le %s \\le %s"
                .formatted(
                    AS_TYPED.tex(lower[first]), variables(first, i), AS_TYPED.tex(upper[first])));
        first = i;
      }
    }
    return lines;
  }

  public List<Line> constraints() {
    return spec().constraints().stream().map(text -> new Line(comparison(text), text)).toList();
  }

  /** The rows as typed, in TeX. */
  public List<String> cone() {
    return spec().cone().stream()
        .map(row -> "(" + String.join(",\\ ", row.stream().map(AS_TYPED::tex).toList()) + ")")
        .toList();
  }

  public List<String> formulaNotes() {
    return RunNotes.onFormulas(problem);
  }

  public @Nullable String paperIterations() {
    Double count = spec().paperIterations();
    return count == null ? null : AS_TYPED.text(count);
  }

  /** Every piece that has a formula of its own. */
  private IntStream pieces() {
    int p = problem.scenarios();
    return IntStream.range(0, problem.pieces())
        .filter(piece -> piece % p == 0 || !isShared(piece / p));
  }

  private boolean isShared(int objective) {
    return spec().objectives().get(objective).size() == 1;
  }

  private Formula formula(int piece) {
    return problem.formula(piece / problem.scenarios(), piece % problem.scenarios());
  }

  private String equation(int piece) {
    int p = problem.scenarios();
    int j = piece / p + 1;
    String index = isShared(j - 1) ? Integer.toString(j) : j + "," + (piece % p + 1);
    return "\\htmlClass{objective-%s}{%s_{%s}} = %s"
        .formatted(j, p == 1 ? "F" : "h", p == 1 ? j : index, formula(piece).tex());
  }

  private String variables(int from, int to) {
    List<String> names =
        IntStream.range(from, to).mapToObj(i -> VariableNames.tex(problem, i)).toList();
    return names.size() > 3
        ? names.get(0) + ", \\ldots, " + names.get(names.size() - 1)
        : String.join(", ", names);
  }

  private @Nullable String comparison(String text) {
    StringBuilder tex = new StringBuilder();
    Matcher sign = COMPARISON.matcher(text);
    int from = 0;
    try {
      for (; sign.find(); from = sign.end()) {
        tex.append(Formula.parse(text.substring(from, sign.start()), problem.symbols()).tex());
        tex.append(
            sign.group().matches("=+")
                ? " = "
                : sign.group().matches(".*[<≤⩽≦].*") ? " \\le " : " \\ge ");
      }
      return tex + Formula.parse(text.substring(from), problem.symbols()).tex();
    } catch (FormulaException e) {
      return null;
    }
  }

  private String encodedName() {
    return URLEncoder.encode(name(), StandardCharsets.UTF_8).replace("+", "%20");
  }
}
