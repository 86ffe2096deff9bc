package frontwalk.web.course;

import frontwalk.web.Feature;
import frontwalk.web.Site;
import io.javalin.config.RoutesConfig;

/** /author. */
public record AuthorPages(Site site) implements Feature {
  @Override
  public void register(RoutesConfig routes) {}
}
