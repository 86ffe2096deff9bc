package frontwalk.lesson;

import frontwalk.problem.text.Resources;
import frontwalk.problem.text.TextFile;

/** The working lesson that an author begins with. */
public final class Starter {
  private Starter() {}

  public static String text() {
    return TextFile.decode(Resources.bytes("frontwalk/lesson/starter.md").orElseThrow());
  }
}
