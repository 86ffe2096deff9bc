package frontwalk.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frontwalk.web.TestServer;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The jar, away from the sources, gives the same pages as the classes do. Turkish has a decimal
 * comma and a dotless i, and Egyptian Arabic its own digits.
 */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PackagedJarIT {
  private static final Pattern ASSET = Pattern.compile("\"/class(/(?:static-|webjars/)[^\"]+)\"");
  private static final List<String> PAGES =
      List.of(
          "/",
          "/lessons/trade-offs?seed=1",
          "/problems",
          "/problems/GIR2",
          "/api/problems",
          "/author",
          "/compare",
          "/lab?problem=tp5&method=PRP&method=newton&start=1.5,3&k=1&worked=true",
          "/lab?problem=GIR1&method=lp&start=-1,2&worked=true",
          "/lab?variables=1001&h1=x1");

  @ParameterizedTest
  @ValueSource(strings = {"tr TR", "ar EG"})
  void servesTheSameFromAnyFolderInAnyLocale(String locale, @TempDir Path temp) throws Exception {
    Path folder = Files.createDirectory(temp.resolve("my course #1"));
    Files.copy(Path.of("target", "frontwalk.jar"), folder.resolve("frontwalk.jar"));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-Duser.language=" + locale.substring(0, 2));
    command.add("-Duser.country=" + locale.substring(3));
    command.addAll(List.of("-Dfile.encoding=ISO-8859-1", "-jar", "frontwalk.jar"));
    command.addAll(List.of("--port", "0", "--prefix", TestServer.PREFIX));
    Process jar =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    try {
      String greeting = jar.inputReader(UTF_8).readLine();
      assertTrue(
          greeting.matches("Frontwalk is running at http://127.0.0.1:\\d+/class/"), greeting);
      comparePages(greeting.substring(greeting.indexOf("http"), greeting.length() - 1));
    } finally {
      jar.destroy();
      jar.waitFor();
    }
  }

  private static void comparePages(String address) {
    StringBuilder all = new StringBuilder();
    for (String page : PAGES) {
      String packed = get(address + page).body();
      String loose = TestServer.shared().get(page).body();
      assertEquals(loose, packed.replaceAll("/static-\\p{XDigit}+/", "/static/"), page);
      all.append(packed);
    }
    List<String> assets = ASSET.matcher(all).results().map(m -> m.group(1)).distinct().toList();
    assertTrue(assets.stream().anyMatch(asset -> asset.startsWith("/static-")));
    for (String asset : assets) {
      HttpResponse<String> reply = get(address + asset);
      assertEquals(200, reply.statusCode(), asset);
      assertTrue(reply.headers().firstValue("Cache-Control").orElseThrow().contains("immutable"));
    }
  }

  private static HttpResponse<String> get(String url) {
    return TestServer.shared().send(HttpRequest.newBuilder(URI.create(url)));
  }
}
