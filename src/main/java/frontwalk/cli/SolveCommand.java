package frontwalk.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "solve", description = "Run a method on a problem and print its table.")
final class SolveCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("solve");
  }
}
