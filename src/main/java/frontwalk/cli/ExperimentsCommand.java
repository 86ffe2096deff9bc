package frontwalk.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "experiments", description = "Repeat the papers' experiments.")
final class ExperimentsCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("experiments");
  }
}
