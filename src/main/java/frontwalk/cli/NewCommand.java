package frontwalk.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "new", description = "Write a lesson to start from.")
final class NewCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("new");
  }
}
