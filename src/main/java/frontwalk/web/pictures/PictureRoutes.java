package frontwalk.web.pictures;

import frontwalk.descent.Descent;
import frontwalk.front.Front;
import frontwalk.web.Feature;
import frontwalk.web.Site;
import frontwalk.web.lab.Experiment;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Handler;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The data behind the pictures. Each route takes an experiment as a form. */
public record PictureRoutes(Site site) implements Feature {
  private static final Duration ONE_RUN = Descent.TIME_LIMIT;

  @Override
  public void register(RoutesConfig routes) {
    Parts parts = new Parts(site.runs());
    routes.post("/pictures/runs", part(ONE_RUN.multipliedBy(Experiment.MOST_METHODS), parts::runs));
    // These repeat a run up to the chosen row, and then sample around it.
    routes.post("/pictures/landscape", part(ONE_RUN.multipliedBy(2), parts::landscape));
    routes.post("/pictures/arrows", part(ONE_RUN.multipliedBy(2), parts::arrows));
    routes.post("/pictures/line-search", part(ONE_RUN.multipliedBy(2), parts::lineSearch));
    routes.post("/pictures/curves", part(ONE_RUN, parts::curves));
    routes.post("/pictures/attainable", part(ONE_RUN, parts::attainable));
    routes.post("/pictures/fronts", part(Front.TIME_LIMIT, parts::fronts));
    routes.post("/pictures/origin", part(Front.TIME_LIMIT, parts::origin));
    routes.post("/pictures/nominal", part(Front.TIME_LIMIT, parts::nominal));
  }

  private Handler part(Duration limit, Function<Question, byte[]> answer) {
    return ctx -> {
      Map<String, List<String>> form = ctx.formParamMap();
      byte[] reply =
          site.workload()
              .run(
                  ctx,
                  limit,
                  deadline -> {
                    Experiment experiment = Experiment.read(form, site.catalogue(), deadline);
                    return answer.apply(new Question(experiment, form, deadline));
                  });
      ctx.contentType("application/json; charset=utf-8").result(reply);
    };
  }
}
