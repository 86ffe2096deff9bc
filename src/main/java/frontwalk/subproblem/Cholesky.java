package frontwalk.subproblem;

import java.util.Optional;

/**
 * B = LLᵀ. Newton's subproblem changes variables with L⁻¹ and L⁻ᵀ one at a time, several times per
 * step and mostly on 2×2 matrices, so this works on the plain arrays without copying them.
 */
record Cholesky(double[][] lower) {

  /** Factorises matrix − shift·I, or gives nothing if that is not positive definite. */
  static Optional<Cholesky> of(double[][] matrix, double shift) {
    double[][] l = new double[matrix.length][];
    for (int i = 0; i < l.length; i++) {
      l[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        double sum = matrix[i][j] - (i == j ? shift : 0);
        for (int k = 0; k < j; k++) {
          sum -= l[i][k] * l[j][k];
        }
        l[i][j] = j < i ? sum / l[j][j] : Math.sqrt(sum);
      }
      if (!(l[i][i] > 0 && Double.isFinite(l[i][i]))) {
        return Optional.empty();
      }
    }
    return Optional.of(new Cholesky(l));
  }

  /** L⁻¹b. */
  double[] forward(double[] b) {
    double[] u = new double[b.length];
    for (int i = 0; i < u.length; i++) {
      double sum = b[i];
      for (int k = 0; k < i; k++) {
        sum -= lower[i][k] * u[k];
      }
      u[i] = sum / lower[i][i];
    }
    return u;
  }

  /** L⁻ᵀu. */
  double[] backward(double[] u) {
    double[] x = u.clone();
    for (int i = x.length - 1; i >= 0; i--) {
      x[i] /= lower[i][i];
      for (int k = 0; k < i; k++) {
        x[k] -= lower[i][k] * x[i];
      }
    }
    return x;
  }
}
