package frontwalk.front;

import frontwalk.descent.Method;
import frontwalk.descent.Options;
import frontwalk.descent.Requirements;
import frontwalk.problem.Deadline;
import frontwalk.problem.InputException;
import frontwalk.problem.Problem;
import java.util.List;

/** Computes fronts. The result depends on the seed, and not on the number of threads. */
public final class Fronts {
  private Fronts() {}

  /**
   * Makes the runs on the calling thread and any cores that are free. When the deadline expires,
   * what is done is returned, and {@link Front#cutShort} says so.
   *
   * @throws InputException if the options or a given start do not fit the problem
   */
  public static Front compute(
      Problem problem, Method method, Options options, Starts starts, Deadline deadline) {
    return compute(problem, method, options, starts, deadline, Crew.SHARED);
  }

  public static Front compute(
      Problem problem,
      Method method,
      Options options,
      Starts starts,
      Deadline deadline,
      Crew crew) {
    return compute(problem, method, options, starts, deadline, crew, () -> {});
  }

  /** With a signal after each run from the thread that made it. */
  public static Front compute(
      Problem problem,
      Method method,
      Options options,
      Starts starts,
      Deadline deadline,
      Crew crew,
      Runnable afterRun) {
    Requirements.check(problem, method, options);
    Campaign campaign = new Campaign(problem, method, options, deadline, crew, afterRun);
    Strategy strategy = null;
    try {
      if (starts instanceof Starts.Chosen chosen) {
        strategy = chosen.strategy().appliedTo(method);
        follow(strategy, campaign, chosen.count(), chosen.seed());
      } else if (starts instanceof Starts.Given given) {
        requireFeasible(problem, given.points());
        campaign.runFrom(given.points());
      }
    } catch (Deadline.Expired e) {
      // The runs so far are the answer.
    }
    return Front.of(problem, method, strategy, starts.count(), campaign.runs(), campaign.probes());
  }

  private static void follow(Strategy strategy, Campaign campaign, int count, long seed) {
    switch (strategy) {
      case EVEN -> new EvenSearch(campaign, count, seed).run();
      case RANDOM -> Sweeps.scatter(campaign, new Draws(campaign, count, seed)::next, count, seed);
      case GRID -> Sweeps.scatter(campaign, new Grid(campaign, count, seed)::next, count, seed);
      case WEIGHTS -> Sweeps.weights(campaign, count, seed);
      case EPSILON -> new EpsilonSweep(campaign, count, seed).run();
    }
  }

  private static void requireFeasible(Problem problem, List<double[]> points) {
    for (int i = 0; i < points.size(); i++) {
      try {
        problem.feasibleSet().requireStart(points.get(i));
      } catch (InputException e) {
        throw new InputException(
            "starts[" + i + "]", "Start " + (i + 1) + ": " + e.first().message());
      }
    }
  }
}
