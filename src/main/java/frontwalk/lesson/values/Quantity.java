package frontwalk.lesson.values;

import frontwalk.descent.Derivation;
import frontwalk.descent.Search;
import frontwalk.descent.Trial;
import frontwalk.lesson.source.Spelling;
import frontwalk.problem.InputException;
import frontwalk.report.Noise;
import frontwalk.subproblem.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/** Everything in a row that a lesson can print or ask for. */
public enum Quantity {
  X("x", "x^{#}"),
  NEXT("next", "x^{+}"),
  F("F", "F(x^{#})"),
  VALUES("values", "h(x^{#}, \\omega)"),
  OFFSETS("offsets", "c"),
  GRADIENTS("gradients", "g"),
  ACTIVE("active", "I(x^{#})"),
  S("s", "s(x^{#})"),
  T("T", "T(x^{#})"),
  LAMBDA("lambda", "\\lambda"),
  HS("hs", "h(x, s)"),
  HV("hv", "h(x, v)"),
  DIRECTION("direction", "v_{#}"),
  ALPHA("alpha", "\\alpha_{#}"),
  BETA("beta", "\\beta_{#}"),
  BETA_FORMULA("betaFormula", "\\beta_{#}"),
  TERM_A("a", "a"),
  TERM_B("b", "b"),
  TERM_R("r", "r"),
  TERM_P("P", "P"),
  TERM_Q("Q", "Q"),
  TERM_Y("Y", "Y"),
  HV_UNGUARDED("hvUnguarded", "h(x, v)"),
  CAP("cap", "\\beta"),
  THETA("theta", "\\theta(x^{#})"),
  HESSIANS("hessians", "H"),
  JOINT("q", "q"),
  SIGMA("sigma", "\\sigma"),
  TRIALS("trials", "\\text{trials}"),
  TRIAL_ALPHA("trialAlpha", "\\alpha"),
  TRIAL_F("trialF", "F"),
  TRIAL_BOUND("trialBound", "\\text{bound}"),
  TRIAL_SLOPE("trialSlope", "\\varphi");

  private static final Map<String, Quantity> ALIASES =
      Map.of("v", DIRECTION, "multipliers", LAMBDA, "α", ALPHA, "β", BETA, "θ", THETA, "λ", LAMBDA);

  private final String id;
  private final String symbol;

  Quantity(String id, String symbol) {
    this.id = id;
    this.symbol = symbol;
  }

  /** By its name, in any case unless only the case tells two apart. */
  public static Optional<Quantity> find(String name) {
    return Arrays.stream(values())
        .filter(quantity -> quantity.id.equals(name))
        .findFirst()
        .or(() -> Arrays.stream(values()).filter(q -> q.id.equalsIgnoreCase(name)).findFirst())
        .or(() -> Optional.ofNullable(ALIASES.get(name)));
  }

  public static Quantity named(String name) {
    return find(name)
        .orElseThrow(() -> new InputException("ask", Spelling.unknown("quantity", name, ids())));
  }

  public static List<String> ids() {
    return Arrays.stream(values()).map(quantity -> quantity.id).toList();
  }

  /** Its TeX in row k, with indices as a subscript. */
  public String symbol(int k, List<Integer> indices) {
    String tex = symbol.replace("#", Integer.toString(k)).replace("{+}", "{" + (k + 1) + "}");
    if (indices.isEmpty()) {
      return tex;
    }
    String subscript =
        "_{" + String.join(",", indices.stream().map(String::valueOf).toList()) + "}";
    int cut = tex.contains("(") ? tex.indexOf('(') : tex.length();
    return tex.substring(0, cut) + subscript + tex.substring(cut);
  }

  public Value in(Row row) {
    return switch (this) {
      case X -> Value.of(row.iteration().x());
      case NEXT -> Value.of(row.next());
      case F -> Value.of(row.iteration().worst());
      case VALUES -> Value.of(row.iteration().values());
      case OFFSETS -> byObjective(row, Value.of(row.pieces().offsets()));
      case GRADIENTS -> byObjective(row, Value.of(row.pieces().gradients()));
      case ACTIVE -> Value.ofScenarios(row.iteration().active());
      case S -> Value.of(row.s());
      case T -> Value.of(solved(row).iteration().t());
      case LAMBDA -> Value.of(Objects.requireNonNull(solved(row).iteration().multipliers()));
      case HS -> Value.of(row.pieces().h(row.s()));
      case HV -> Value.of(row.pieces().h(row.search().direction()));
      case DIRECTION -> Value.of(row.search().direction());
      case ALPHA -> Value.of(row.search().alpha());
      case BETA -> Value.of(usedBeta(row));
      case BETA_FORMULA -> Value.of(row.conjugate().betaFormula());
      case TERM_A -> Value.of(row.conjugate().terms().a());
      case TERM_B -> Value.of(row.conjugate().terms().b());
      case TERM_R -> Value.of(row.conjugate().terms().r());
      case TERM_P -> Value.of(row.conjugate().terms().p());
      case TERM_Q -> Value.of(row.conjugate().terms().q());
      case TERM_Y -> Value.of(row.conjugate().terms().y());
      case HV_UNGUARDED -> Value.of(unguardedSlope(row));
      case CAP -> Value.of(cap(row));
      case THETA -> Value.of(row.secondOrder().theta());
      case HESSIANS ->
          byObjective(
              row,
              new Value.Many(
                  row.secondOrder().matrices().stream().map(m -> Value.of(m.used())).toList()));
      case JOINT -> Value.of(row.joint().q());
      case SIGMA -> Value.of(row.joint().sigma());
      case TRIALS -> Value.of(row.search().trials().size());
      case TRIAL_ALPHA ->
          Value.of(row.search().trials().stream().mapToDouble(Trial::alpha).toArray());
      case TRIAL_F ->
          Value.of(row.search().trials().stream().map(Trial::merits).toArray(double[][]::new));
      case TRIAL_BOUND -> Value.of(bounds(row.search()));
      case TRIAL_SLOPE ->
          Value.of(row.search().trials().stream().mapToDouble(Trial::slope).toArray());
    };
  }

  /** As {@link #in}, with 0 where the lab's tables take a number for noise. */
  Value shownIn(Row row) {
    Noise noise = new Noise(row.run());
    Value value = in(row);
    return switch (this) {
      case X, NEXT -> Value.of(noise.x(value.numbers()));
      case F -> Value.of(noise.worst(value.numbers()));
      case S, DIRECTION -> Value.of(noise.direction(value.numbers(), row.iteration()));
      case GRADIENTS -> {
        double floor = noise.gradientFloor(Vectors.maxAbs(row.iteration().worst()));
        yield byObjective(
            row,
            Value.of(
                Arrays.stream(row.pieces().gradients())
                    .map(g -> Noise.zeroed(g, floor))
                    .toArray(double[][]::new)));
      }
      default -> value;
    };
  }

  /** How far a worked row must go to reach this. */
  public frontwalk.report.explain.Quantity stage() {
    return switch (this) {
      case X, F, VALUES -> frontwalk.report.explain.Quantity.F;
      case OFFSETS, ACTIVE -> frontwalk.report.explain.Quantity.ACTIVE;
      case GRADIENTS, S, LAMBDA -> frontwalk.report.explain.Quantity.S;
      case T, HS -> frontwalk.report.explain.Quantity.T;
      case BETA, BETA_FORMULA, TERM_A, TERM_B, TERM_R, TERM_P, TERM_Q, TERM_Y, HV_UNGUARDED, CAP ->
          frontwalk.report.explain.Quantity.BETA;
      case THETA, HESSIANS -> frontwalk.report.explain.Quantity.THETA;
      case DIRECTION, JOINT, SIGMA -> frontwalk.report.explain.Quantity.DIRECTION;
      case HV, ALPHA, TRIALS, TRIAL_ALPHA, TRIAL_F, TRIAL_BOUND, TRIAL_SLOPE ->
          frontwalk.report.explain.Quantity.ALPHA;
      case NEXT -> frontwalk.report.explain.Quantity.NEXT_X;
    };
  }

  private static Row solved(Row row) {
    row.s();
    return row;
  }

  private static double usedBeta(Row row) {
    row.conjugate();
    return row.iteration().beta();
  }

  private static double unguardedSlope(Row row) {
    Derivation.Conjugate rule = row.conjugate();
    Derivation.Candidate damped = rule.damped();
    return row.pieces()
        .h(Vectors.plus(row.s(), damped == null ? 0 : damped.beta(), rule.previousDirection()));
  }

  private static double cap(Row row) {
    Derivation.Candidate cap = row.conjugate().cap();
    if (cap == null) {
      throw Row.lacks("No cap on β was tried in row " + row.k() + ".");
    }
    return cap.beta();
  }

  private static double[][] bounds(Search search) {
    return search.trials().stream()
        .map(
            trial ->
                IntStream.range(0, search.baseline().length)
                    .mapToDouble(j -> search.bound(j, trial.alpha()))
                    .toArray())
        .toArray(double[][]::new);
  }

  private static Value byObjective(Row row, Value flat) {
    List<Value> pieces = ((Value.Many) flat).items();
    int p = row.run().problem().scenarios();
    return new Value.Many(
        IntStream.range(0, pieces.size() / p)
            .<Value>mapToObj(j -> new Value.Many(pieces.subList(j * p, (j + 1) * p)))
            .toList());
  }
}
