package frontwalk.web.course;

import frontwalk.lesson.Lesson;
import frontwalk.lesson.text.Html;
import frontwalk.lesson.values.Setup;
import frontwalk.problem.Deadline;
import frontwalk.web.Site;
import frontwalk.web.lab.Experiment;

/** A lesson's labs, as the real lab shows them. */
record Labs(Site site) {
  String small(Lesson.Lab lab, Deadline deadline) {
    Setup setup = lab.setup();
    Experiment experiment =
        Experiment.of(
            setup.problem(),
            setup.methods(),
            setup.start(),
            setup.options(),
            setup.starts(),
            site.catalogue());
    return "<a href=\""
        + Html.text(site.url("/lab?" + experiment.query())).markup()
        + "\">Open in the lab</a>";
  }
}
