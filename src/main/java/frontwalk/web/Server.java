package frontwalk.web;

import frontwalk.problem.InputException;
import frontwalk.web.api.FrontApi;
import frontwalk.web.api.RunApi;
import frontwalk.web.compare.ComparePages;
import frontwalk.web.course.AuthorPages;
import frontwalk.web.course.CoursePages;
import frontwalk.web.lab.LabPages;
import frontwalk.web.load.Workload;
import frontwalk.web.pictures.PictureRoutes;
import frontwalk.web.problems.ProblemPages;
import frontwalk.web.room.JoinPage;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.compression.Gzip;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.util.List;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.util.thread.QueuedThreadPool;

/** The running site. */
public final class Server implements AutoCloseable {
  /** More than may wait for a calculation, so that pages and files are always served. */
  private static final int THREADS = Workload.MOST_WAITING + 100;

  /** A whole room may connect in the same second. */
  private static final int WAITING_CONNECTIONS = 1024;

  /** Well above the longest link, so that a longer one gets its explanation. */
  private static final int HEADER_BYTES = 32 << 10;

  /** The largest problem has more fields than Jetty takes by default. */
  private static final int FORM_FIELDS = 3000;

  private static final int QUICK_GZIP = 2;

  private final Javalin javalin;

  private Server(Javalin javalin) {
    this.javalin = javalin;
  }

  /** Throws an {@link InputException} with a remedy if the address cannot be used. */
  public static Server start(Site site) {
    Javalin javalin = Javalin.create(config -> configure(config, site));
    try {
      return new Server(javalin.start());
    } catch (JavalinException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof IOException) {
          throw Listening.remedy(site.settings());
        }
      }
      throw e;
    }
  }

  public int port() {
    return javalin.port();
  }

  public void awaitStop() throws InterruptedException {
    javalin.jettyServer().server().join();
  }

  @Override
  public void close() {
    javalin.stop();
  }

  private static List<Feature> features(Site site) {
    return List.of(
        site.files(),
        routes -> routes.get("/healthz", ctx -> ctx.result("ok\n")),
        new JoinPage(site),
        new LabPages(site),
        new PictureRoutes(site),
        new ProblemPages(site),
        new ComparePages(site),
        new CoursePages(site),
        new AuthorPages(site),
        new RunApi(site),
        new FrontApi(site));
  }

  private static void configure(JavalinConfig config, Site site) {
    Errors errors = new Errors(site);
    config.startup.showJavalinBanner = false;
    config.startup.showOldJavalinVersionWarning = false;
    config.startup.startupWatcherEnabled = false;
    config.router.contextPath = site.prefix().isEmpty() ? "/" : site.prefix();
    config.http.prefer405over404 = true;
    config.http.maxRequestSize = Guards.MOST_BYTES;
    config.http.compressionStrategy = new CompressionStrategy(null, new Gzip(QUICK_GZIP));
    config.jetty.multipartConfig.maxTotalRequestSize(Guards.MOST_BYTES, SizeUnit.BYTES);
    config.jetty.multipartConfig.maxInMemoryFileSize(Guards.MOST_BYTES, SizeUnit.BYTES);
    config.jetty.threadPool = new QueuedThreadPool(THREADS);
    config.jetty.modifyHttpConfiguration(
        http -> {
          http.setRequestHeaderSize(HEADER_BYTES);
          http.setMaxResponseHeaderSize(HEADER_BYTES);
        });
    config.jetty.addConnector(
        (server, http) -> {
          ServerConnector connector = new ServerConnector(server, new HttpConnectionFactory(http));
          connector.setHost(site.settings().host());
          connector.setPort(site.settings().port());
          connector.setAcceptQueueSize(WAITING_CONNECTIONS);
          return connector;
        });
    config.jetty.modifyServer(server -> server.setErrorHandler(errors::refuse));
    config.jetty.modifyServletContextHandler(
        handler -> {
          handler.setMaxFormContentSize(Guards.MOST_BYTES);
          handler.setMaxFormKeys(FORM_FIELDS);
        });
    Guards guards = new Guards();
    config.requestLogger.http((ctx, millis) -> guards.finished(ctx));
    config.router.javaLangErrorHandler(Errors::crash);
    errors.register(config.routes);
    guards.register(config.routes);
    features(site).forEach(feature -> feature.register(config.routes));
  }
}
