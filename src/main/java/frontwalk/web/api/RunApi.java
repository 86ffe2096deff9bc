package frontwalk.web.api;

import frontwalk.descent.Descent;
import frontwalk.descent.Method;
import frontwalk.descent.Options;
import frontwalk.descent.Run;
import frontwalk.problem.Deadline;
import frontwalk.problem.Problem;
import frontwalk.report.RunJson;
import frontwalk.web.Feature;
import frontwalk.web.Site;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;

/** /api/run and /api/problems, as docs/api.md describes them. */
public record RunApi(Site site) implements Feature {
  @Override
  public void register(RoutesConfig routes) {
    routes.post("/api/run", this::run);
    routes.get("/api/problems", this::problems);
  }

  private void run(Context ctx) throws IOException {
    Run run = site.workload().run(ctx, Descent.TIME_LIMIT, deadline -> compute(ctx, deadline));
    Json.reply(ctx, RunJson.of(run));
  }

  private Run compute(Context ctx, Deadline deadline) {
    Json.Request request = Json.request(ctx, "problem", "method", "start", "options");
    Problem problem = request.problem(site.catalogue(), deadline);
    Method method = request.method();
    Options options = request.options();
    Object typed = request.get("start");
    double[] start = typed == null ? problem.defaultStart() : Json.vector(typed, "start");
    return Descent.run(problem, method, start, options, deadline);
  }

  private void problems(Context ctx) throws IOException {
    Json.reply(ctx, site.catalogue().problems().stream().map(p -> p.spec().toMap()).toList());
  }
}
