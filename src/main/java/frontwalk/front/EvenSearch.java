package frontwalk.front;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * The strategy {@code even}. A descent run ends no worse than it starts in any objective, so a
 * start whose values lie in a gap of the front ends in that gap. After some random runs and one for
 * each end, each round evaluates cheap candidates and runs from those that add most. Rounds have a
 * fixed size, so that the number of threads cannot change what is chosen.
 */
final class EvenSearch {
  private static final double OPENING_SHARE = 0.15;
  private static final int ROUNDS = 12;
  private static final int LARGEST_ROUND = 48;
  private static final int PROBES_PER_RUN = 20;

  /** Every so many runs start at random, to find pieces of the front that are still unknown. */
  private static final int EXPLORE_EVERY = 8;

  private final Campaign campaign;
  private final int count;
  private final Draws draws;
  private final Breeder breeder;
  private final Ends ends;
  private final Gaps gaps;

  /** The values at starts whose runs failed, which are not worth a second visit. */
  private final List<double[]> failures = new ArrayList<>();

  private List<Spot> front = List.of();
  private List<Spot> waiting = List.of();

  EvenSearch(Campaign campaign, int count, long seed) {
    this.campaign = campaign;
    this.count = count;
    SplittableRandom random = new SplittableRandom(seed).split();
    draws = new Draws(campaign, count, seed);
    Draws spare = new Draws(campaign, 4 * count, random.nextLong());
    breeder = new Breeder(campaign, spare, random);
    gaps = new Gaps(campaign.deadline);
    ends = new Ends(campaign, spare);
  }

  void run() {
    List<double[]> opening = new ArrayList<>();
    while (opening.size() < Math.ceil(OPENING_SHARE * count)) {
      opening.add(draws.next());
    }
    absorb(campaign.runFrom(opening));
    int size = Math.min(LARGEST_ROUND, Math.max(2, count / ROUNDS));
    for (int round = 0; left() > 0; round++) {
      // The second look at the ends comes after better basins have had time to turn up.
      if (round == 0 || round == ROUNDS / 2) {
        List<double[]> starts = ends.startsFor(withFront(candidates(size / 2)));
        absorb(campaign.runFrom(starts.subList(0, Math.min(starts.size(), left()))));
      }
      fill(Math.min(size, left()));
    }
  }

  private int left() {
    return count - campaign.runs().size();
  }

  /** New ones for this many runs, and the best of the last round. */
  private List<Spot> candidates(int runs) {
    List<Spot> candidates = new ArrayList<>(waiting);
    candidates.addAll(breeder.breed(withFront(waiting), runs * PROBES_PER_RUN));
    return candidates;
  }

  private void fill(int size) {
    Shortlist shortlist = new Shortlist(candidates(size), front, failures, campaign.deadline);
    gaps.survey(front);
    List<Spot> picks = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      boolean exploring = (campaign.runs().size() + i) % EXPLORE_EVERY == 0;
      picks.add(exploring ? campaign.probe(draws.next()) : pick(shortlist));
    }
    waiting = shortlist.best(2 * size);
    List<Outcome> runs = campaign.runFrom(picks.stream().map(Spot::x).toList());
    for (int i = 0; i < runs.size(); i++) {
      if (!runs.get(i).isCritical() && picks.get(i).isDefined()) {
        failures.add(picks.get(i).criteria());
      }
    }
    absorb(runs);
  }

  private Spot pick(Shortlist shortlist) {
    // Where efficient points lie on a curve, the middle of a gap may be dominated and still lead
    // into it. So a gap that no candidate enters gets one run on trust.
    Optional<double[]> bridge = gaps.takeUnentered(shortlist.taken(), 4 * shortlist.room());
    return bridge
        .map(x -> campaign.probe(breeder.feasible(x)))
        .or(shortlist::take)
        .orElseGet(() -> campaign.probe(draws.next()));
  }

  private void absorb(List<Outcome> runs) {
    front = withFront(runs.stream().filter(Outcome::isCritical).map(Spot::endOf).toList());
  }

  private List<Spot> withFront(List<Spot> more) {
    List<Spot> all = new ArrayList<>(front);
    all.addAll(more);
    return Dominance.front(all, Spot::criteria, campaign.deadline);
  }
}
