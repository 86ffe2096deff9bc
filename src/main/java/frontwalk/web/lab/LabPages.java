package frontwalk.web.lab;

import frontwalk.web.Feature;
import frontwalk.web.Site;
import io.javalin.config.RoutesConfig;

/** /lab. */
public record LabPages(Site site) implements Feature {
  @Override
  public void register(RoutesConfig routes) {}
}
