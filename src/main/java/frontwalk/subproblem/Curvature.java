package frontwalk.subproblem;

import java.util.Arrays;
import org.ojalgo.matrix.decomposition.Eigenvalue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.RawStore;

/**
 * A Hessian, and the positive definite matrix that stands in for it: each eigenvalue μ is replaced
 * by max(|μ|, 1e-6·max(1, largest |μ|)).
 *
 * @param before the eigenvalues in ascending order, or none if the Hessian is used as it is
 * @param after what replaced each of them
 */
public record Curvature(double[][] hessian, double[][] used, double[] before, double[] after) {
  private static final double FLOOR = 1e-6;
  private static final double[] NONE = {};

  public static Curvature unchanged(double[][] matrix) {
    return new Curvature(matrix, matrix, NONE, NONE);
  }

  public static Curvature of(double[][] hessian) {
    double largestRow = 1;
    for (double[] row : hessian) {
      double sum = 0;
      for (double entry : row) {
        sum += Math.abs(entry);
      }
      largestRow = Math.max(largestRow, sum);
    }
    // No eigenvalue exceeds the largest row sum, so this settles the usual case without them.
    return Cholesky.of(hessian, FLOOR * largestRow).isPresent()
        ? unchanged(hessian)
        : byEigenvalues(hessian, largestRow);
  }

  public boolean changed() {
    return before.length > 0;
  }

  private static Curvature byEigenvalues(double[][] hessian, double size) {
    int n = hessian.length;
    // Entries of at most 1 cannot overflow inside the decomposition.
    double scale = Math.scalb(1.0, Math.getExponent(size));
    double[][] scaled = new double[n][];
    Arrays.setAll(scaled, i -> Vectors.times(1 / scale, hessian[i]));
    RawStore matrix = RawStore.wrap(scaled);
    Eigenvalue<Double> decomposition = Eigenvalue.R064.make(matrix, true);
    decomposition.decompose(matrix);
    MatrixStore<Double> diagonal = decomposition.getD();
    MatrixStore<Double> vectors = decomposition.getV();
    double[] values = new double[n];
    Arrays.setAll(values, k -> scale * diagonal.doubleValue(k, k));
    double floor = FLOOR * Math.max(1, Vectors.maxAbs(values));

    double[][] used = Vectors.zeros(n, n);
    double[] vector = new double[n];
    for (int k = 0; k < n; k++) {
      for (int i = 0; i < n; i++) {
        vector[i] = vectors.doubleValue(i, k);
      }
      for (int i = 0; i < n; i++) {
        Vectors.addScaled(used[i], Math.max(Math.abs(values[k]), floor) * vector[i], vector);
      }
    }
    Arrays.sort(values);
    double[] replaced = new double[n];
    Arrays.setAll(replaced, k -> Math.max(Math.abs(values[k]), floor));
    return values[0] >= floor ? unchanged(hessian) : new Curvature(hessian, used, values, replaced);
  }
}
