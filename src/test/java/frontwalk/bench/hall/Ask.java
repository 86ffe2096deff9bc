package frontwalk.bench.hall;

import com.fasterxml.jackson.databind.ObjectMapper;
import frontwalk.web.TestServer;
import java.util.Map;

/** One request. Its body is empty for a GET. */
record Ask(String path, String type, String body) {
  private static final ObjectMapper JSON = new ObjectMapper();

  static Ask get(String path) {
    return new Ask(path, "", "");
  }

  static Ask form(String path, String... pairs) {
    return encodedForm(path, TestServer.form(pairs));
  }

  static Ask encodedForm(String path, String fields) {
    return new Ask(path, "application/x-www-form-urlencoded", fields);
  }

  static Ask json(String path, Map<String, ?> body) {
    return new Ask(path, "application/json", JSON.valueToTree(body).toString());
  }
}
