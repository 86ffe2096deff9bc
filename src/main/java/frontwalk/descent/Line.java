package frontwalk.descent;

import frontwalk.descent.Trial.Verdict;
import frontwalk.subproblem.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The points x + αv and the decrease test, for both line searches. */
final class Line {
  /** A trial and the point at which it was made. */
  record Probe(Sample sample, Trial trial) {}

  /** A finished search, and where it leads if it succeeded. */
  record Result(Search search, @Nullable Sample next) {}

  final double[] baseline;
  final double[] slopes;
  private final Surveyor surveyor;
  private final Goal goal;
  private final Site site;
  private final double[] direction;
  private final double decrease;
  private final List<Trial> trials = new ArrayList<>();

  Line(Surveyor surveyor, Goal goal, Site site, Directions.Proposal proposal, double decrease) {
    this.surveyor = surveyor;
    this.goal = goal;
    this.site = site;
    this.decrease = decrease;
    direction = proposal.direction();
    baseline = goal.baseline(site.sample().values());
    slopes = new double[baseline.length];
    for (int j = 0; j < slopes.length; j++) {
      slopes[j] = proposal.slopes()[proposal.slopes().length == 1 ? 0 : j];
    }
  }

  /** Compares changes, since a small required change would vanish if added to a large value. */
  static boolean fallsEnough(double merit, double baseline, double requiredChange) {
    return merit < baseline && merit - baseline <= requiredChange;
  }

  /** Makes the decrease test at α, or gives null if so short a step no longer changes x. */
  @Nullable Probe probe(double alpha) {
    double[] y = Vectors.plus(site.x(), alpha, direction);
    if (isSamePoint(y, site.x()) || alpha == 0) {
      return null;
    }
    // Rounding must not carry a step that ends on a bound past it.
    Sample sample = surveyor.sample(surveyor.unconstrained ? y : surveyor.feasible.clamp(y));
    double[] merits = goal.merits(sample.values());
    int culprit = sample.undefinedPiece();
    Verdict verdict = culprit < 0 ? Verdict.PASSED : Verdict.UNDEFINED;
    for (int j = 0; j < merits.length && culprit < 0; j++) {
      if (!fallsEnough(merits[j], baseline[j], alpha * decrease * slopes[j])) {
        verdict = Verdict.TOO_LITTLE_DECREASE;
        culprit = j;
      }
    }
    return new Probe(sample, new Trial(alpha, merits, verdict, culprit, Double.NaN, false));
  }

  private static boolean isSamePoint(double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      if (a[i] != b[i]) {
        return false;
      }
    }
    return true;
  }

  /** For each objective, the largest g·v over its pieces that are active at x. */
  double[] slopesAtStart() {
    return largestActive(site.sample(), Vectors.times(site.pieces().gradients(), direction));
  }

  /** The same at a trial point, from two evaluations. */
  double[] slopesAt(Sample sample) {
    return largestActive(sample, goal.objectives().numbers(surveyor.slopes(sample, direction)));
  }

  private static double[] largestActive(Sample sample, double[] rates) {
    if (sample.scenarios() == 1) {
      return rates;
    }
    boolean[] active = sample.activeAmong(rates.length);
    Arrays.setAll(rates, piece -> active[piece] ? rates[piece] : Double.NEGATIVE_INFINITY);
    return Sample.worstOf(rates, sample.scenarios());
  }

  /** At least 1, since every method proposes a v with x + v feasible. */
  double longestStep() {
    return surveyor.unconstrained
        ? Double.POSITIVE_INFINITY
        : Math.max(1, surveyor.feasible.longestStep(site.x(), direction));
  }

  void record(Probe probe) {
    trials.add(probe.trial());
  }

  /** Ends the search at a recorded probe, or at none. */
  Result end(Options.StepRule rule, double curvature, @Nullable Probe taken, Search.Ending how) {
    if (taken != null) {
      trials.set(trials.lastIndexOf(taken.trial()), taken.trial().taken());
    }
    double alpha = taken == null ? Double.NaN : taken.trial().alpha();
    Search.Ending ending = taken == null ? Search.Ending.FAILED : how;
    return new Result(
        new Search(rule, direction, baseline, slopes, decrease, curvature, trials, alpha, ending),
        taken == null ? null : taken.sample());
  }
}
