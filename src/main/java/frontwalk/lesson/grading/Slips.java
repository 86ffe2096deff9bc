package frontwalk.lesson.grading;

import frontwalk.lesson.values.Quantity;
import frontwalk.lesson.values.Row;
import frontwalk.lesson.values.Value;
import frontwalk.problem.Deadline;
import frontwalk.problem.InputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The usual mistakes for a quantity, the likeliest first. */
final class Slips {
  private Slips() {}

  static List<Slip> of(Asked asked, Deadline deadline) {
    Row row = asked.row(deadline);
    List<Slip> whole =
        switch (asked.quantity()) {
          case F -> worstCases(row.iteration().values());
          case ACTIVE -> activeSets(row.iteration().values(), row.iteration().active());
          case OFFSETS ->
              List.of(
                  new Slip(
                      Value.of(row.iteration().values()),
                      "This is the piece's value. Its offset is that value minus the worst case, $c_{ji} = h_j(x, \\omega_i) - F_j(x)$."));
          case S -> new SubproblemSlips(row).ofS();
          case T -> new SubproblemSlips(row).ofT();
          case HS ->
              List.of(
                  new Slip(
                      row.iteration().t(),
                      "This is $T(x)$. The value $h(x, s)$ lacks the term $\\tfrac12\\lVert s\\rVert^2$."));
          case THETA -> theta(row);
          case BETA -> BetaSlips.of(row, true);
          case BETA_FORMULA -> BetaSlips.of(row, false);
          case DIRECTION -> StepSlips.ofDirection(row);
          case ALPHA -> StepSlips.ofAlpha(row);
          case NEXT -> StepSlips.ofNext(row);
          default -> List.of();
        };
    List<Slip> slips = new ArrayList<>();
    whole.forEach(slip -> slips.add(new Slip(asked.part(slip.value()), slip.explanation())));
    // Nobody takes a step unasked, and sets agree with another row's by mere chance.
    if (asked.k() > 0 && asked.quantity() != Quantity.ACTIVE) {
      for (int offset : new int[] {-1, 1}) {
        row.neighbour(offset).ifPresent(other -> addRow(slips, asked, other));
      }
    }
    return slips;
  }

  private static void addRow(List<Slip> slips, Asked asked, Row other) {
    try {
      slips.add(
          new Slip(
              asked.part(asked.quantity().in(other)),
              "This is the value in iteration %s, and the question is about iteration %s. The start is iteration 0."
                  .formatted(other.k(), asked.k())));
    } catch (InputException lacking) {
      // That row has no such quantity, so nobody can have taken it from there.
    }
  }

  private static List<Slip> worstCases(double[][] values) {
    String worst = " The worst case $F_j$ is the largest value over the scenarios.";
    List<Slip> slips = new ArrayList<>();
    slips.add(
        new Slip(
            each(values, v -> Arrays.stream(v).average().orElse(0)),
            "This is the average over the scenarios." + worst));
    slips.add(
        new Slip(
            each(values, v -> Arrays.stream(v).min().orElse(0)), "This is the best case." + worst));
    slips.add(
        new Slip(
            each(values, v -> Arrays.stream(v).sum()),
            "This is the sum over the scenarios." + worst));
    for (int i = 0; i < values[0].length; i++) {
      int scenario = i;
      slips.add(
          new Slip(
              each(values, v -> v[scenario]),
              "This is scenario "
                  + (i + 1)
                  + " alone. Each objective has its own worst scenario."));
    }
    return slips;
  }

  private static double[] each(double[][] values, ToDoubleFunction<double[]> summary) {
    return Arrays.stream(values).mapToDouble(summary).toArray();
  }

  private static List<Slip> activeSets(double[][] values, int[][] active) {
    int m = values.length;
    int p = values[0].length;
    double[] best = each(values, v -> Arrays.stream(v).min().orElse(0));
    String tie = "Scenarios that tie for the worst case are all active, not just one of them.";
    return List.of(
        sets(
            m,
            j -> IntStream.range(0, p).filter(i -> values[j][i] == best[j]),
            "These are the best scenarios. A scenario is active where its value is the largest."),
        sets(
            m,
            j -> IntStream.range(0, p),
            "These are all the scenarios. Only those that attain the worst case are active."),
        sets(m, j -> Arrays.stream(active[j]).map(i -> i - 1), "Scenarios are numbered from 1."),
        sets(m, j -> Arrays.stream(active[j]).limit(1), tie),
        sets(m, j -> Arrays.stream(active[j]).skip(Math.max(0, active[j].length - 1)), tie));
  }

  private static Slip sets(int objectives, IntFunction<IntStream> members, String explanation) {
    int[][] sets =
        IntStream.range(0, objectives)
            .mapToObj(j -> members.apply(j).toArray())
            .toArray(int[][]::new);
    return new Slip(Value.ofScenarios(sets), explanation);
  }

  private static List<Slip> theta(Row row) {
    return List.of(
        new Slip(
            row.iteration().t(),
            "This is $T(x)$, which has the identity where $\\theta$ has each piece's own matrix."),
        new Slip(
            row.pieces().h(row.search().direction()),
            "This is $h(x, v)$. For $\\theta$, each piece also has its term $\\tfrac12 v^\\top H v$."));
  }
}
