package frontwalk.web.lab;

import frontwalk.descent.Descent;
import frontwalk.problem.Deadline;
import frontwalk.problem.Problem;
import frontwalk.problem.text.TextFile;
import frontwalk.problem.text.TypedVector;
import frontwalk.web.Errors;
import frontwalk.web.Feature;
import frontwalk.web.Site;
import frontwalk.web.load.Overloaded;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** /lab as a page and a plain form, and the two fragments with which a script keeps it current. */
public record LabPages(Site site) implements Feature {
  static final Duration READING_LIMIT = Duration.ofSeconds(10);
  static final Duration RESULTS_LIMIT =
      READING_LIMIT.plus(Descent.TIME_LIMIT.multipliedBy(Experiment.MOST_METHODS));

  @Override
  public void register(RoutesConfig routes) {
    routes.get(
        "/lab",
        ctx -> page(ctx, Params.of(ctx.queryParamMap()).without(List.of("do", "small")), false));
    routes.post("/lab", this::submit);
    routes.post("/lab/form", this::form);
    routes.post("/lab/results", this::results);
    routes.post("/lab/download", ctx -> new Downloads(site).send(ctx, posted(ctx)));
  }

  /** What the templates of a lab need. Results are absent while the form has a fault. */
  static Map<String, Object> model(Site site, Submission submission, View view, Deadline deadline) {
    Map<String, Object> model = new HashMap<>(Map.of("view", view));
    model.put("form", LabForm.of(submission, view, site.catalogue(), deadline));
    Experiment experiment = submission.reading().experiment();
    if (experiment != null) {
      model.put("results", Results.of(site, experiment, view, deadline));
    }
    return model;
  }

  /** The fields of a form. Those that only look at an experiment carry it in one field. */
  private static Params posted(Context ctx) throws IOException {
    Params fields = Params.of(ctx.formParamMap());
    UploadedFile upload = ctx.isMultipartFormData() ? ctx.uploadedFile("upload") : null;
    if (upload != null && !upload.filename().isEmpty()) {
      try (InputStream in = upload.content()) {
        fields = fields.with("file", TextFile.decode(in.readAllBytes()));
      }
    }
    return fields.has("experiment")
        ? Params.parse(fields.one("experiment")).with(fields.without(List.of("experiment")))
        : fields;
  }

  private void submit(Context ctx) throws IOException {
    Params fields = posted(ctx).without(List.of("small"));
    page(ctx, fields, List.of("", "run").contains(fields.one("do")) || fields.has("download"));
  }

  /** A form that is to be run goes on to its link, so that the address holds the experiment. */
  private void page(Context ctx, Params fields, boolean run) {
    View view = View.of(fields);
    try {
      site.workload().run(ctx, RESULTS_LIMIT, deadline -> page(ctx, fields, view, run, deadline));
    } catch (Overloaded e) {
      Errors.markBusy(ctx);
      unread(ctx, fields, view, Objects.requireNonNull(e.getMessage()));
    } catch (Deadline.Expired e) {
      unread(ctx.status(HttpStatus.UNPROCESSABLE_CONTENT), fields, view, Errors.TOO_SLOW);
    }
  }

  private Context page(Context ctx, Params fields, View view, boolean run, Deadline deadline) {
    Submission submission = Submission.of(fields, site.catalogue(), deadline);
    Experiment experiment = submission.reading().experiment();
    String link = run && experiment != null ? Results.link(site, experiment, view) : "";
    if (experiment != null && fields.has("download")) {
      new Downloads(site).send(ctx, experiment, fields, deadline);
    } else if (!link.isEmpty()) {
      ctx.redirect(link + (view.worked() ? "#lab-worked" : "#lab-results"), HttpStatus.SEE_OTHER);
    } else {
      site.render(ctx, "lab/page", model(site, submission, view, deadline));
    }
    return ctx;
  }

  /** Shows the input again without computing anything. */
  private void unread(Context ctx, Params fields, View view, String why) {
    Reading reading = Reading.unread(Draft.of(fields, site.catalogue()), why);
    site.render(ctx, "lab/page", model(site, new Submission(reading, List.of()), view, () -> true));
  }

  private void form(Context ctx) throws IOException {
    Params fields = posted(ctx);
    View view = View.of(fields);
    LabForm form =
        site.workload()
            .run(
                ctx,
                READING_LIMIT,
                deadline -> {
                  Submission submission = Submission.of(fields, site.catalogue(), deadline);
                  return LabForm.of(submission, view, site.catalogue(), deadline);
                });
    String template = view.small() ? "lab/small :: small-form" : "lab/form :: whole-form";
    site.render(ctx, template, Map.of("view", view, "form", form));
  }

  private void results(Context ctx) throws IOException {
    Params fields = posted(ctx);
    View view = View.of(fields);
    Results results =
        site.workload()
            .run(
                ctx,
                RESULTS_LIMIT,
                deadline -> Results.of(site, placed(fields, deadline), view, deadline));
    site.render(ctx, "lab/results :: update", Map.of("view", view, "results", results));
  }

  /** "place" is a start that was chosen in a picture, and may lie outside the feasible set. */
  private Experiment placed(Params fields, Deadline deadline) {
    Reading reading = Reading.of(Draft.of(fields, site.catalogue()), site.catalogue(), deadline);
    Problem problem = reading.problem();
    if (problem == null || !fields.has("place")) {
      return reading.orThrow();
    }
    double[] x = TypedVector.read(fields.one("place"), "start", problem.variables());
    return reading
        .startingAt(problem, new StartPoints(problem, deadline).nearest(x), deadline)
        .orThrow();
  }
}
