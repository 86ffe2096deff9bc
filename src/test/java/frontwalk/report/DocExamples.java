package frontwalk.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The fenced examples of a page of the docs. */
public final class DocExamples {
  private DocExamples() {}

  public static List<String> of(String page, String language) throws IOException {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(Path.of("docs", page)))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
