package frontwalk.web.course;

import frontwalk.web.Feature;
import frontwalk.web.Site;
import io.javalin.config.RoutesConfig;

/** The home page and the lessons. */
public record CoursePages(Site site) implements Feature {
  @Override
  public void register(RoutesConfig routes) {}
}
