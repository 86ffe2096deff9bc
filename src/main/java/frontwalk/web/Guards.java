package frontwalk.web;

import frontwalk.problem.text.TextFile;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;

/** The headers of every reply, and the checks that every request passes before any handler. */
public final class Guards implements Feature {
  public static final int LONGEST_LINK = 8000;
  static final int MOST_BYTES = TextFile.MOST_BYTES;

  static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
              "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self';"
                  + " img-src 'self' data: blob:; connect-src 'self'; form-action 'self';"
                  + " base-uri 'none'; frame-ancestors 'self'",
          "X-Content-Type-Options", "nosniff",
          "Referrer-Policy", "no-referrer",
          "Permissions-Policy", "camera=(), microphone=(), geolocation=()",
          "Cache-Control", "no-cache");

  @Override
  public void register(RoutesConfig routes) {
    routes.before(
        ctx -> {
          HEADERS.forEach(ctx::header);
          checkLink(ctx);
          if (HandlerType.POST.equals(ctx.method())) {
            readBody(ctx);
          }
        });
  }

  private static void checkLink(Context ctx) {
    String query = Objects.requireNonNullElse(ctx.queryString(), "");
    if (ctx.path().length() + 1 + query.length() > LONGEST_LINK) {
      throw Errors.of(HttpStatus.URI_TOO_LONG);
    }
    requireDecodable(query);
  }

  /** Read here, a slow or broken upload holds no place among the calculations. */
  private static void readBody(Context ctx) {
    if (ctx.req().getContentLengthLong() > MOST_BYTES) {
      throw Errors.of(HttpStatus.CONTENT_TOO_LARGE);
    }
    try {
      if (ctx.isMultipartFormData()) {
        readParts(ctx);
      } else if (ctx.isFormUrlencoded()) {
        requireDecodable(ctx.body());
      } else {
        ctx.body();
      }
    } catch (HttpResponseException e) {
      throw e;
    } catch (IOException | ServletException | RuntimeException e) {
      boolean tooLarge = String.valueOf(e.getCause()).contains("exceeded");
      throw Errors.of(tooLarge ? HttpStatus.CONTENT_TOO_LARGE : HttpStatus.BAD_REQUEST);
    }
  }

  private static void readParts(Context ctx) throws IOException, ServletException {
    ctx.uploadedFiles();
    ctx.req().getParts();
  }

  /** Javalin would drop such a parameter, and the page would show another experiment. */
  private static void requireDecodable(String parameters) {
    try {
      var unused = URLDecoder.decode(parameters, StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      throw Errors.of(HttpStatus.BAD_REQUEST);
    }
  }
}
