package frontwalk.subproblem;

/**
 * The model h(v) = Σ_G weight_G · max over the pieces of group G of (offset + gradient·v). Groups
 * are consecutive and of equal size; all methods but the weighted sum have one.
 */
public record Pieces(double[] offsets, double[][] gradients, double[] weights) {
  private static final double[] ONE_GROUP = {1};

  public static Pieces of(double[] offsets, double[][] gradients) {
    return new Pieces(offsets, gradients, ONE_GROUP);
  }

  public int count() {
    return offsets.length;
  }

  int groupSize() {
    return weights.length == 1 ? offsets.length : offsets.length / weights.length;
  }

  /** offset + gradient·v of one piece. */
  public double value(int piece, double[] v) {
    return offsets[piece] + Vectors.dot(gradients[piece], v);
  }

  public double h(double[] v) {
    int size = groupSize();
    double sum = 0;
    for (int group = 0; group < weights.length; group++) {
      double largest = Double.NEGATIVE_INFINITY;
      for (int piece = group * size; piece < (group + 1) * size; piece++) {
        largest = Math.max(largest, value(piece, v));
      }
      sum += weights[group] * largest;
    }
    return sum;
  }
}
