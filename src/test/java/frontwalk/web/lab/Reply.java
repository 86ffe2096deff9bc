package frontwalk.web.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frontwalk.web.TestServer;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** A page or fragment of the lab, read as a browser would show it. */
record Reply(String html) {
  static Reply of(HttpResponse<String> response) {
    assertEquals(200, response.statusCode(), response::body);
    return new Reply(response.body());
  }

  static Reply link(String query) {
    return of(TestServer.shared().get("/lab?" + query));
  }

  /** Presses a button of a form without JavaScript, and follows where that leads. */
  static Reply press(String fields, String action) {
    TestServer server = TestServer.shared();
    HttpResponse<String> response =
        server.postForm("/lab", fields + "&" + TestServer.form("do", action));
    return response.statusCode() == 303 ? of(server.get(target(response))) : of(response);
  }

  static String target(HttpResponse<String> redirect) {
    String location = redirect.headers().firstValue("Location").orElseThrow();
    return location.substring(TestServer.PREFIX.length()).replaceFirst("#.*", "");
  }

  static void assertContains(String text, String part) {
    assertTrue(text.contains(part), () -> "No " + part + " in " + text);
  }

  String text() {
    return plain(html);
  }

  /** The experiment whose results are shown, or "". */
  String query() {
    return first("<(?:main|div)[^>]* data-query=\"([^\"]*)\"");
  }

  /** What the text fields of this name hold. */
  List<String> values(String name) {
    return all("<input type=\"text\"[^>]* name=\"" + name + "\" value=\"([^\"]*)\"");
  }

  boolean has(String id) {
    return html.contains(" id=\"lab-" + id + "\"");
  }

  /** All that stands between a field and the next: its TeX, notes and faults. */
  String beside(String field) {
    return plain(raw("id=\"lab-" + field + "-says\"[^>]*>(.*?)(?:<label|<summary|</form)"));
  }

  List<String> faults() {
    return Pattern.compile("(?s)class=\"fault\">(.*?)</p>")
        .matcher(html)
        .results()
        .map(match -> plain(match.group(1)))
        .toList();
  }

  /** The k of each row on show. */
  List<String> rows() {
    return all("data-row=\"(\\d+)\"");
  }

  String row(int k) {
    return plain(raw("data-row=\"" + k + "\"[^>]*>(.*?)</tbody>"));
  }

  String first(String pattern) {
    return StringEscapeUtils.unescapeHtml4(raw(pattern));
  }

  List<String> all(String pattern) {
    return Pattern.compile(pattern, Pattern.DOTALL)
        .matcher(html)
        .results()
        .map(match -> StringEscapeUtils.unescapeHtml4(match.group(1)))
        .toList();
  }

  private String raw(String pattern) {
    Matcher matcher = Pattern.compile(pattern, Pattern.DOTALL).matcher(html);
    return matcher.find() ? matcher.group(1) : "";
  }

  private static String plain(String html) {
    return StringEscapeUtils.unescapeHtml4(html.replaceAll("<[^>]*>", " "))
        .replaceAll("\\s+", " ")
        .strip();
  }
}
