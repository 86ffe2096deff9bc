package frontwalk.web.lab;

import frontwalk.problem.Deadline;
import frontwalk.web.Site;
import java.util.List;

/**
 * The lab in a small form for a column of prose. Its page takes {@code lab/small :: lab-assets}.
 */
public final class SmallLab {
  private SmallLab() {}

  /**
   * Runs the experiment, and renders it.
   *
   * @param id unique on the page
   * @param show "table" and kinds of picture, in their order
   * @param k the row that is chosen at first; past the end it means the last
   */
  public static String html(
      Site site, Experiment experiment, String id, List<String> show, int k, Deadline deadline) {
    Params fields = Params.parse(experiment.query());
    View view = View.of(Params.NONE.with("small", id).with("show", show)).at("", k, false);
    Submission submission = Submission.of(fields, site.catalogue(), deadline);
    return site.html("lab/small :: small-lab", LabPages.model(site, submission, view, deadline));
  }
}
