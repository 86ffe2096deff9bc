package frontwalk.formula;

/** What a name stands for. */
sealed interface Meaning {
  record Value(Node node) implements Meaning {}

  record Function(Op op) implements Meaning {}

  /** sum if op is ADD, prod if it is MULTIPLY. */
  record Series(Op op) implements Meaning {}

  /** The x of x[i], or the w of w[i]. */
  record Family(boolean variable) implements Meaning {}

  default boolean isCallable() {
    return this instanceof Function || this instanceof Series;
  }
}
