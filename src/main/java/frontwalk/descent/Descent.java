package frontwalk.descent;

import frontwalk.descent.Directions.Proposal;
import frontwalk.descent.Directions.Taken;
import frontwalk.problem.Deadline;
import frontwalk.problem.InputException;
import frontwalk.problem.Problem;
import frontwalk.subproblem.Pieces;
import frontwalk.subproblem.QpSolution;
import java.time.Duration;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The one loop: compute s and T, stop or choose a direction, choose a step, move. */
public final class Descent {
  public static final Duration TIME_LIMIT = Duration.ofSeconds(5);

  private final Problem problem;
  private final Method method;
  private final Options options;
  private final RowLog rows;
  private final Surveyor surveyor;
  private final Stops stops;

  // The row in the making, which becomes the last one wherever the loop ends.
  private int k;
  private Sample sample;
  private Goal goal;
  private @Nullable QpSolution steepest;
  private @Nullable Move move;

  Descent(Surveyor surveyor, Method method, double[] start, Options options, int numbersKept) {
    problem = surveyor.problem;
    Requirements.check(problem, method, options);
    problem.feasibleSet().requireStart(start);
    this.method = method;
    this.options = options;
    this.surveyor = surveyor;
    rows = new RowLog(numbersKept);
    stops = new Stops(surveyor, method, options);
    sample = surveyor.sample(start.clone());
    goal = Goal.of(problem, method, options, sample.values());
  }

  /**
   * Runs a method and keeps its rows. A run that fails, or runs out of time, says so in its stop.
   *
   * @throws InputException if the start or the options do not fit the problem
   */
  public static Run run(
      Problem problem, Method method, double[] start, Options options, Deadline deadline) {
    return run(problem, method, start, options, deadline, RowLog.MOST_NUMBERS);
  }

  /** Keeps about this many numbers, from the first rows and the last. */
  public static Run run(
      Problem problem,
      Method method,
      double[] start,
      Options options,
      Deadline deadline,
      int numbersKept) {
    Surveyor surveyor = new Surveyor(problem, options, deadline);
    return new Descent(surveyor, method, start, options, numbersKept).run();
  }

  /** The same run with its last row only, as fronts need it. */
  public static Run toEnd(
      Problem problem, Method method, double[] start, Options options, Deadline deadline) {
    return run(problem, method, start, options, deadline, 0);
  }

  Run run() {
    Stop stop;
    try {
      stop = loop();
    } catch (Deadline.Expired e) {
      stop = stops.outOfTime(k);
    }
    return new Run(
        problem,
        method,
        options,
        goal,
        rows.endingWith(sample.row(k, steepest, move)),
        stop,
        surveyor.differences.functions(),
        surveyor.differences.gradients());
  }

  private Stop loop() {
    double[][] gradients = surveyor.gradients(sample);
    if (options.scale() && stops.areFinite(sample, gradients)) {
      double[] scales = Combination.of(problem).scalesFor(gradients);
      goal = Goal.of(problem, method, options, sample.values(), scales);
    }
    Directions directions = Directions.of(method, options, surveyor, goal);
    Taken previous = null;
    while (true) {
      Pieces pieces = goal.pieces(sample.values(), gradients);
      Stop stop = stops.undefined(k, sample, gradients, pieces, goal);
      if (stop != null) {
        return stop;
      }
      Site here = surveyor.site(sample, pieces);
      steepest = here.steepest();
      stop = stops.at(k, here, goal, previous);
      if (stop != null) {
        return stop;
      }
      surveyor.checkpoint.run();
      Proposal proposal = directions.at(here, previous);
      Line.Result result = search(here, proposal);
      Search abandoned = null;
      if (result.next() == null && !Arrays.equals(proposal.direction(), here.s())) {
        abandoned = result.search();
        result = search(here, Proposal.alongS(here, proposal.derivation()));
      }
      move = new Move(proposal.derivation(), abandoned, result.search());
      if (result.next() == null) {
        return stops.noStep(k, here, goal, result.search());
      }
      previous = new Taken(here, move);
      advanceTo(result.next());
      gradients = surveyor.gradients(sample);
    }
  }

  private Line.Result search(Site here, Proposal proposal) {
    Options.StepRule rule = options.stepRule(method, problem);
    Line line = new Line(surveyor, goal, here, proposal, options.decreaseFor(rule));
    return rule == Options.StepRule.WOLFE
        ? WolfeSearch.along(line, options.curvature())
        : ArmijoSearch.along(line);
  }

  private void advanceTo(Sample next) {
    if (rows.keepsAny()) {
      rows.add(sample.row(k, steepest, move));
    }
    k++;
    sample = next;
    steepest = null;
    move = null;
  }
}
