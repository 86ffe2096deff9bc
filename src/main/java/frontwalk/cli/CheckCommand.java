package frontwalk.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "check", description = "Check a folder of lessons.")
final class CheckCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("check");
  }
}
