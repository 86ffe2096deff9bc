package frontwalk.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "front", description = "Compute a problem's front.")
final class FrontCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("front");
  }
}
