package frontwalk.web.pictures;

import frontwalk.web.Feature;
import frontwalk.web.Site;
import io.javalin.config.RoutesConfig;

/** The data behind the pictures. */
public record PictureRoutes(Site site) implements Feature {
  @Override
  public void register(RoutesConfig routes) {}
}
