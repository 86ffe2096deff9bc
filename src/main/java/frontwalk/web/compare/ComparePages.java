package frontwalk.web.compare;

import frontwalk.web.Feature;
import frontwalk.web.Site;
import io.javalin.config.RoutesConfig;

/** /compare. */
public record ComparePages(Site site) implements Feature {
  @Override
  public void register(RoutesConfig routes) {}
}
