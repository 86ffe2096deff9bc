package frontwalk.descent;

import org.jspecify.annotations.Nullable;

/** A method's way of choosing directions. One serves one run, and may remember its steps. */
@FunctionalInterface
interface Directions {

  /**
   * Proposes the direction at an iterate.
   *
   * @param previous the iterate before it, and the direction that was in fact taken from there
   */
  Proposal at(Site site, @Nullable Taken previous);

  /** A step that was made. */
  record Taken(Site from, Move move) {
    double[] direction() {
      return move.search().direction();
    }
  }

  /**
   * A direction to search along.
   *
   * @param slopes d in the decrease test: one for all merits, or one for each
   */
  record Proposal(Derivation derivation, double[] direction, double[] slopes) {
    static Proposal alongS(Site site, Derivation derivation) {
      return new Proposal(derivation, site.s(), new double[] {site.hOfS()});
    }

    static Proposal missing(Site site, Derivation.Missing.Cause cause) {
      return alongS(site, new Derivation.Missing(cause));
    }
  }

  static Directions of(Method method, Options options, Surveyor surveyor, Goal goal) {
    return switch (method.family()) {
      case STEEPEST, SCALARISATION ->
          (site, previous) -> Proposal.alongS(site, new Derivation.Steepest());
      case CONJUGATE -> new ConjugateDirections(method.betaRule(), options.dampingFor(method));
      case SECOND_ORDER ->
          method == Method.NEWTON
              ? new NewtonDirections(surveyor, goal)
              : new BfgsDirections(surveyor.checkpoint);
      case LINEAR_PROGRAM -> new LpDirections(surveyor);
    };
  }
}
