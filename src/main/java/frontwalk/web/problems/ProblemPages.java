package frontwalk.web.problems;

import frontwalk.web.Feature;
import frontwalk.web.Site;
import io.javalin.config.RoutesConfig;

/** The catalogue's pages. */
public record ProblemPages(Site site) implements Feature {
  @Override
  public void register(RoutesConfig routes) {}
}
