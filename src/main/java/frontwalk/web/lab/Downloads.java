package frontwalk.web.lab;

import frontwalk.descent.Method;
import frontwalk.problem.Deadline;
import frontwalk.problem.ProblemWriter;
import frontwalk.report.Numbers;
import frontwalk.report.RunTable;
import frontwalk.report.Table;
import frontwalk.web.Site;
import io.javalin.http.Context;
import java.util.Objects;

/** The field "download" is problem, experiment, or a method's table: prp.csv or prp.tex. */
record Downloads(Site site) {
  private static final int NUMBERS_IN_A_REPLY = 1_000_000;

  void send(Context ctx, Params fields) {
    site.workload()
        .run(
            ctx,
            LabPages.RESULTS_LIMIT,
            deadline -> {
              send(ctx, Experiment.read(fields, site.catalogue(), deadline), fields, deadline);
              return ctx;
            });
  }

  void send(Context ctx, Experiment experiment, Params fields, Deadline deadline) {
    String what = fields.one("download");
    String name = Objects.requireNonNullElse(experiment.problem().spec().name(), "problem");
    if (what.equals("problem")) {
      site.download(
          ctx, name, "yaml", "application/yaml", ProblemWriter.toYaml(experiment.problem()));
    } else if (what.equals("experiment")) {
      site.download(
          ctx, name + "-experiment", "yaml", "application/yaml", ExperimentFile.write(experiment));
    } else {
      Method method = Method.parse(what.replaceFirst("\\.(csv|tex)$", ""));
      Table table = RunTable.of(Runs.compute(experiment, method, deadline, NUMBERS_IN_A_REPLY));
      String stem = name + "-" + method.id();
      if (what.endsWith(".tex")) {
        site.download(
            ctx,
            stem,
            "tex",
            "application/x-tex",
            table.latex(new Numbers(View.of(fields).digits()), deadline));
      } else {
        site.download(ctx, stem, "csv", "text/csv", table.csv(deadline));
      }
    }
  }
}
