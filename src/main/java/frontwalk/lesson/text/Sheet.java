package frontwalk.lesson.text;

import frontwalk.problem.InputException;
import frontwalk.problem.text.Words;

/** Takes rendered text up to a limit, since values and link labels can repeat much in few words. */
final class Sheet implements Appendable {
  private final StringBuilder text = new StringBuilder();
  private final int limit;

  Sheet(int limit) {
    this.limit = limit;
  }

  @Override
  public Sheet append(CharSequence more) {
    if (text.length() + more.length() > limit) {
      throw new InputException(
          "", "Written out, this text takes more than " + Words.count(limit, "character") + ".");
    }
    text.append(more);
    return this;
  }

  @Override
  public Sheet append(CharSequence more, int start, int end) {
    return append(more.subSequence(start, end));
  }

  @Override
  public Sheet append(char more) {
    return append(String.valueOf(more));
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
