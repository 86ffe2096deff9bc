package frontwalk.front.study;

import java.util.stream.DoubleStream;

/** The middle of some costs. */
public final class Median {
  private Median() {}

  /** With nothing to go by, the cost is that of a failure. */
  public static double of(DoubleStream costs) {
    double[] sorted = costs.sorted().toArray();
    int count = sorted.length;
    return count == 0
        ? Double.POSITIVE_INFINITY
        : (sorted[(count - 1) / 2] + sorted[count / 2]) / 2;
  }
}
