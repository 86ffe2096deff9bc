package frontwalk.descent;

import frontwalk.descent.Derivation.Missing.Cause;
import frontwalk.descent.Derivation.SecondOrder;
import frontwalk.subproblem.Curvature;
import frontwalk.subproblem.NewtonSubproblem;
import frontwalk.subproblem.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method, after Kumar, Ansary, Mahato, Ghosh and Shehu. The paper assumes positive
 * definite Hessians; we make them so, and keep steps inside the constraints.
 */
record NewtonDirections(Surveyor surveyor, Goal goal) implements Directions {

  @Override
  public Proposal at(Site site, @Nullable Taken previous) {
    List<Curvature> matrices = new ArrayList<>();
    for (double[][] hessian : goal.objectives().matrices(surveyor.hessians(site.sample()))) {
      for (double[] row : hessian) {
        if (!Vectors.isFinite(row)) {
          return Proposal.missing(site, Cause.HESSIAN_UNDEFINED);
        }
      }
      if (hessian.length > SecondOrder.MOST_VARIABLES_SHOWN) {
        surveyor.checkpoint.run();
      }
      matrices.add(Curvature.of(hessian));
    }
    return propose(site, matrices, new int[0], surveyor.checkpoint);
  }

  /** Solves the subproblem that Newton and BFGS share. */
  static Proposal propose(Site site, List<Curvature> matrices, int[] damped, Runnable checkpoint) {
    double[][][] used = new double[matrices.size()][][];
    int[] repaired = new int[used.length];
    int count = 0;
    for (int piece = 0; piece < used.length; piece++) {
      used[piece] = matrices.get(piece).used();
      if (matrices.get(piece).changed()) {
        repaired[count++] = piece;
      }
    }
    double[] guess = site.steepest().multipliers();
    NewtonSubproblem.Solution solution =
        NewtonSubproblem.solve(site.pieces(), used, site.steps(), guess, checkpoint).orElse(null);
    if (solution == null || !(solution.theta() < 0)) {
      return Proposal.missing(site, Cause.SUBPROBLEM_UNSOLVED);
    }
    boolean shown = site.x().length <= SecondOrder.MOST_VARIABLES_SHOWN;
    SecondOrder derivation =
        new SecondOrder(
            solution.theta(),
            solution.multipliers(),
            shown ? matrices : List.of(),
            Arrays.copyOf(repaired, count),
            damped);
    return new Proposal(derivation, solution.direction(), new double[] {solution.theta()});
  }
}
