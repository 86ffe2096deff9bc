package frontwalk.web;

import io.javalin.config.RoutesConfig;

/** A part of the site. Its paths are given without the path prefix. */
public interface Feature {
  void register(RoutesConfig routes);
}
