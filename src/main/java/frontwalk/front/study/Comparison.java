package frontwalk.front.study;

import frontwalk.front.Profile;
import frontwalk.problem.Deadline;
import java.util.List;

/** A study's results so far, problem by problem. */
public record Comparison(Study study, List<Heat> heats) {

  /** What is done when the deadline expires is returned. */
  public static Comparison run(Study study, Deadline deadline) {
    return run(study, deadline, new Observer() {});
  }

  public static Comparison run(Study study, Deadline deadline, Observer observer) {
    return new Referee(study, deadline, observer).run();
  }

  /** The problems on which every method made all its runs. Only these are ranked. */
  public List<Heat> finished() {
    return heats.stream().filter(heat -> !heat.cutShort()).toList();
  }

  public boolean isComplete() {
    return finished().size() == study.problems().size();
  }

  public Profile profile(Cost cost) {
    return Profile.of(
        finished().stream()
            .map(heat -> heat.results().stream().mapToDouble(cost::of).toArray())
            .toList());
  }

  /** One method's results on the finished problems; methods count from 0. */
  public List<Result> resultsOf(int method) {
    return finished().stream().map(heat -> heat.results().get(method)).toList();
  }
}
