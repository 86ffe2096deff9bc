package frontwalk.web.api;

import frontwalk.web.Feature;
import frontwalk.web.Site;
import io.javalin.config.RoutesConfig;

/** /api/run and /api/problems. */
public record RunApi(Site site) implements Feature {
  @Override
  public void register(RoutesConfig routes) {}
}
