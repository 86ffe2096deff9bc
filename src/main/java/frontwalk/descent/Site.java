package frontwalk.descent;

import frontwalk.subproblem.Pieces;
import frontwalk.subproblem.Polyhedron;
import frontwalk.subproblem.QpSolution;
import frontwalk.subproblem.Vectors;

/** An iterate, with the model h(x, ·), the feasible steps from it, and s(x). */
record Site(Sample sample, Pieces pieces, Polyhedron steps, QpSolution steepest) {

  double[] x() {
    return sample.x();
  }

  double[] s() {
    return steepest.direction();
  }

  double t() {
    return Math.min(0, steepest.value());
  }

  double h(double[] v) {
    return pieces.h(v);
  }

  /** h(x, s), taken from T: a very steep piece would add its rounding to the direct sum. */
  double hOfS() {
    return t() - Vectors.dot(s(), s()) / 2;
  }
}
