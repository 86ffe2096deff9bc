package frontwalk.problem.draw;

import frontwalk.subproblem.Polyhedron;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** A way to draw from one region. Immutable; the choice of way never depends on the seed. */
public sealed interface Sampler permits Rejection, HitAndRun {
  /** An endless sequence for one thread. The checkpoint is called often, and may throw. */
  Supplier<double[]> points(long seed, Runnable checkpoint);

  static Sampler inBox(Polyhedron box) {
    return new Rejection(box);
  }

  /**
   * For a region that has finite bounds and is not empty.
   *
   * @param project gives the region's nearest point
   */
  static Sampler in(Polyhedron region, UnaryOperator<double[]> project, Runnable checkpoint) {
    Polyhedron tidy = region.withSingleRowsAsBounds();
    Rejection rejection = new Rejection(tidy);
    return rejection.isPractical(checkpoint)
        ? rejection
        : HitAndRun.prepare(tidy, project, checkpoint);
  }
}
