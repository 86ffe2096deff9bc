package frontwalk.bench.hall;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The packaged server in a process of its own, with the heap of a small machine. */
final class Jar implements AutoCloseable {
  private static final Path TOOLS = Path.of(System.getProperty("java.home"), "bin");
  private static final Duration PATIENCE = Duration.ofSeconds(150);

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process process;
  private final String address;

  Jar(Path jar) throws IOException {
    process =
        new ProcessBuilder(tool("java"), "-Xmx256m", "-jar", jar.toString(), "--port", "0")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
    String greeting = String.valueOf(process.inputReader(UTF_8).readLine());
    address = find("(http://127\\.0\\.0\\.1:\\d+)/", greeting);
  }

  /** The status, once the whole reply has arrived. It is compressed, as for a browser. */
  CompletableFuture<Integer> send(Ask ask) {
    HttpRequest.Builder request = request(ask.path()).header("Accept-Encoding", "gzip");
    if (!ask.type().isEmpty()) {
      request.header("Content-Type", ask.type()).POST(BodyPublishers.ofString(ask.body()));
    }
    return client
        .sendAsync(request.build(), BodyHandlers.discarding())
        .thenApply(HttpResponse::statusCode);
  }

  String page(String path) throws IOException, InterruptedException {
    return client.send(request(path).build(), BodyHandlers.ofString(UTF_8)).body();
  }

  /** What is left after a full collection. The pause counts against the students' times. */
  double liveMegabytes() throws IOException {
    Process jcmd =
        new ProcessBuilder(tool("jcmd"), String.valueOf(process.pid()), "GC.class_histogram")
            .start();
    String histogram = new String(jcmd.getInputStream().readAllBytes(), UTF_8);
    return Long.parseLong(find("Total\\s+\\d+\\s+(\\d+)", histogram)) / 1e6;
  }

  @Override
  public void close() {
    process.destroy();
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(address + path)).timeout(PATIENCE);
  }

  private static String tool(String name) {
    return TOOLS.resolve(name).toString();
  }

  private static String find(String pattern, String text) {
    Matcher found = Pattern.compile(pattern).matcher(text);
    if (!found.find()) {
      throw new IllegalStateException("Expected " + pattern + " in: " + text);
    }
    return found.group(1);
  }
}
