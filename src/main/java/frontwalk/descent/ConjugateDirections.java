package frontwalk.descent;

import static frontwalk.subproblem.Vectors.norm;
import static frontwalk.subproblem.Vectors.plus;

import frontwalk.descent.Derivation.Candidate;
import org.jspecify.annotations.Nullable;

/**
 * Conjugate gradients, v_k = s_k + β_k·v_{k−1}, after Kumar, Mahato and Ghosh, and Yahaya, Kumam,
 * Salisu and Timothy. The safeguards are ours: after an Armijo step v_k need not descend.
 */
record ConjugateDirections(BetaRule rule, double damping) implements Directions {
  private static final double ENOUGH_DESCENT = 0.1;

  /** Unchecked, conjugate descent jams with long directions and steps of 1e-12. */
  private static final double LONGEST = 100;

  private static final double FEASIBLE_WITHIN = 1e-12;

  @Override
  public Proposal at(Site site, @Nullable Taken previous) {
    if (previous == null) {
      return Proposal.alongS(site, new Derivation.Steepest());
    }
    Site before = previous.from();
    double[] last = previous.direction();
    BetaRule.Terms terms =
        new BetaRule.Terms(
            -site.hOfS(),
            before.h(site.s()),
            norm(site.s()) / norm(before.s()),
            -before.hOfS(),
            -before.h(last),
            site.h(last));
    double formula = rule.value(terms);
    double beta = damping * formula;
    Candidate damped = beta > 0 && Double.isFinite(beta) ? test(beta, site, last) : null;
    double limit = terms.a() / (2 * terms.uphill());
    boolean tryCap = damped != null && !damped.isGood() && terms.uphill() > 0 && limit < beta;
    Derivation.Conjugate derivation =
        new Derivation.Conjugate(
            rule, terms, formula, damping, last, damped, tryCap ? test(limit, site, last) : null);
    if (derivation.beta() == 0) {
      return Proposal.alongS(site, derivation);
    }
    double[] v = plus(site.s(), derivation.beta(), last);
    return new Proposal(derivation, v, new double[] {site.h(v)});
  }

  private static Candidate test(double beta, Site site, double[] last) {
    double[] v = plus(site.s(), beta, last);
    return new Candidate(
        beta,
        site.h(v),
        ENOUGH_DESCENT * site.hOfS(),
        norm(v),
        LONGEST * norm(site.s()),
        site.steps().contains(v, FEASIBLE_WITHIN));
  }
}
