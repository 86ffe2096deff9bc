package frontwalk.front;

import frontwalk.descent.Combination;
import frontwalk.descent.Method;
import frontwalk.descent.Options;
import frontwalk.formula.Evaluator;
import frontwalk.problem.Deadline;
import frontwalk.problem.Problem;
import java.util.ArrayList;
import java.util.List;

/**
 * A front in the making: it makes the runs that a strategy asks for, and keeps the accounts. Its
 * methods throw {@link Deadline.Expired} once time is up, having recorded what was done.
 */
final class Campaign {
  final Problem problem;
  final Method method;
  final Options options;
  final Deadline deadline;

  /** How many objectives dominance compares. */
  final int criteria;

  private final Crew crew;
  private final Runnable afterRun;
  private final Combination combination;
  private final Evaluator evaluator;
  private final List<Outcome> runs = new ArrayList<>();
  private long probes;

  Campaign(
      Problem problem,
      Method method,
      Options options,
      Deadline deadline,
      Crew crew,
      Runnable afterRun) {
    this.problem = problem;
    this.method = method;
    this.options = options;
    this.deadline = deadline;
    this.crew = crew;
    this.afterRun = afterRun;
    criteria = Combination.criteria(problem);
    combination = Combination.of(problem);
    evaluator = problem.newEvaluator();
  }

  List<Outcome> runs() {
    return runs;
  }

  long probes() {
    return probes;
  }

  List<Outcome> runFrom(List<double[]> starts) {
    return run(starts.stream().map(start -> new Launch(start, options)).toList());
  }

  List<Outcome> run(List<Launch> launches) {
    List<Outcome> outcomes = outcomes(method, launches, afterRun);
    runs.addAll(outcomes);
    deadline.check();
    return outcomes;
  }

  /** Runs that only look for starts. They count as probes, and are no part of the front. */
  List<Outcome> scout(Method scout, List<Launch> launches) {
    List<Outcome> outcomes = outcomes(scout, launches, () -> {});
    outcomes.forEach(outcome -> probes += outcome.functions());
    deadline.check();
    return outcomes;
  }

  /** One evaluation, counted. */
  Spot probe(double[] x) {
    deadline.check();
    probes++;
    double[] pieces = new double[problem.pieces()];
    evaluator.evaluate(x, pieces);
    return new Spot(x, combination.worst(pieces));
  }

  private List<Outcome> outcomes(Method by, List<Launch> launches, Runnable afterEach) {
    return crew.map(
        launches,
        (launch, polled) -> {
          Outcome outcome = Outcome.of(problem, by, launch, polled);
          afterEach.run();
          return outcome;
        },
        deadline);
  }
}
