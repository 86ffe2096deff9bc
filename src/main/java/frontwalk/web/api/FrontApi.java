package frontwalk.web.api;

import frontwalk.web.Feature;
import frontwalk.web.Site;
import io.javalin.config.RoutesConfig;

/** /api/front and /api/metrics. */
public record FrontApi(Site site) implements Feature {
  @Override
  public void register(RoutesConfig routes) {}
}
