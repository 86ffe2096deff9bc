package frontwalk.descent;

import java.util.Locale;

/** How the constants of an enum are spelled in files and links. */
final class Choices {
  private Choices() {}

  static String id(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
