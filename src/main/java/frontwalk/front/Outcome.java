package frontwalk.front;

import frontwalk.descent.Combination;
import frontwalk.descent.Descent;
import frontwalk.descent.Iteration;
import frontwalk.descent.Method;
import frontwalk.descent.Options;
import frontwalk.descent.Run;
import frontwalk.descent.Stop;
import frontwalk.problem.Deadline;
import frontwalk.problem.Problem;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;

/**
 * What a front keeps of one run. Its start and options reproduce it.
 *
 * @param options the front's, with this run's weights or bounds
 * @param worst F(x)
 * @param criteria what dominance compares: F(x), or r·F(x) for each row of the cone
 * @param functions evaluations of all pieces at one point, those inside differences included
 * @param nanos processor time, which leaves out pauses and other people's work
 */
public record Outcome(
    double[] start,
    Options options,
    double[] x,
    double[] worst,
    double[] criteria,
    Stop stop,
    int steps,
    long functions,
    long gradients,
    long nanos) {

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  static Outcome of(Problem problem, Method method, Launch launch, Deadline deadline) {
    long before = clock();
    Run run = Descent.toEnd(problem, method, launch.start(), launch.options(), deadline);
    long nanos = clock() - before;
    Iteration last = run.last();
    return new Outcome(
        launch.start(),
        launch.options(),
        last.x(),
        last.worst(),
        // A cone comes with one scenario, so its pieces are the worst cases.
        problem.cone().length > 0 ? Combination.of(problem).worst(last.worst()) : last.worst(),
        run.stop(),
        run.steps(),
        run.functions(),
        run.gradients(),
        nanos);
  }

  public boolean isCritical() {
    return stop.isCritical();
  }

  private static long clock() {
    return THREADS.isCurrentThreadCpuTimeSupported()
        ? THREADS.getCurrentThreadCpuTime()
        : System.nanoTime();
  }
}
