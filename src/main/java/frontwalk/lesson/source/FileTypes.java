package frontwalk.lesson.source;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The kinds of file that a lesson may show or offer. Nothing that a browser runs is among them. */
public final class FileTypes {
  private static final Map<String, String> TYPES =
      Map.ofEntries(
          Map.entry("png", "image/png"),
          Map.entry("jpg", "image/jpeg"),
          Map.entry("jpeg", "image/jpeg"),
          Map.entry("gif", "image/gif"),
          Map.entry("webp", "image/webp"),
          Map.entry("svg", "image/svg+xml"),
          Map.entry("pdf", "application/pdf"),
          Map.entry("csv", "text/csv"),
          Map.entry("json", "application/json"),
          Map.entry("yaml", "text/plain"),
          Map.entry("yml", "text/plain"),
          Map.entry("txt", "text/plain"),
          Map.entry("tex", "text/plain"));

  private FileTypes() {}

  public static Optional<String> of(String path) {
    String ending = path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return Optional.ofNullable(TYPES.get(ending));
  }

  public static boolean isImage(String path) {
    return of(path).filter(type -> type.startsWith("image/")).isPresent();
  }
}
