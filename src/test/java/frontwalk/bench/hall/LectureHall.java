package frontwalk.bench.hall;

import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import frontwalk.bench.hall.Classwork.Act;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/**
 * Students act on a fixed beat, and each act is timed from when it was due. So a slow server cannot
 * flatter itself by being asked less.
 */
@Command(name = "load", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class LectureHall implements Callable<Integer> {
  private static final long BEAT = SECONDS.toNanos(2);

  @Option(names = "--jar")
  Path jar = Path.of("target", "frontwalk.jar");

  @Option(names = "--minutes")
  int minutes = 10;

  @Option(names = "--students")
  int students = 200;

  @Option(names = "--heavy", description = "Clients that keep asking for the heaviest work.")
  int heavyClients = 2;

  private final Tally light = new Tally();
  private final Tally heavy = new Tally();
  private volatile boolean over;

  public static void main(String[] args) {
    System.exit(new CommandLine(new LectureHall()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    try (Jar server = new Jar(jar)) {
      Classwork classwork = new Classwork(server);
      List<Act> heaviest = Heaviest.all();
      for (int i = 0; i < heavyClients; i++) {
        keepAsking(server, heaviest, i * heaviest.size() / heavyClients);
      }
      Random random = new Random(1);
      List<CompletableFuture<?>> pending = new ArrayList<>();
      long due = System.nanoTime();
      for (int minute = 1; minute <= minutes; minute++) {
        Tally recent = new Tally();
        List<CompletableFuture<?>> acts = new ArrayList<>();
        for (long end = due + MINUTES.toNanos(1); due < end; due += BEAT / students) {
          NANOSECONDS.sleep(due - System.nanoTime());
          Act act = classwork.next(random);
          acts.add(perform(server, act).whenComplete(timed(act, due, light, recent)));
        }
        String name = "minute " + minute;
        pending.add(settled(acts).thenRunAsync(() -> report(server, recent.total(name))));
      }
      settled(pending).join();
      over = true;
      light.byKind().forEach(System.out::println);
      System.out.println(light.total("all students"));
      System.out.println("Heavy work:");
      heavy.byKind().forEach(System.out::println);
    }
    return 0;
  }

  private void keepAsking(Jar server, List<Act> acts, int turn) {
    if (!over) {
      Act act = acts.get(turn % acts.size());
      var unused =
          perform(server, act)
              .whenComplete(timed(act, System.nanoTime(), heavy))
              .whenCompleteAsync((status, error) -> keepAsking(server, acts, turn + 1));
    }
  }

  /** Gives the first status that is not 200, if there is one. */
  private static CompletableFuture<Integer> perform(Jar server, Act act) {
    CompletableFuture<Integer> done = CompletableFuture.completedFuture(200);
    for (Ask ask : act.asks()) {
      done =
          done.thenCompose(
              status ->
                  status == 200 ? server.send(ask) : CompletableFuture.completedFuture(status));
    }
    return done;
  }

  private static BiConsumer<Integer, Throwable> timed(Act act, long due, Tally... tallies) {
    return (status, error) -> {
      String failure = error != null ? error.getMessage() : status == 200 ? "" : "status " + status;
      for (Tally tally : tallies) {
        tally.add(act.kind(), (System.nanoTime() - due) / 1e6, failure);
      }
    };
  }

  private static CompletableFuture<?> settled(List<CompletableFuture<?>> futures) {
    return CompletableFuture.allOf(futures.toArray(CompletableFuture[]::new))
        .handle((unused, error) -> "done");
  }

  private static void report(Jar server, String line) {
    try {
      System.out.printf(Locale.ROOT, "%s; live heap %.0f MB%n", line, server.liveMegabytes());
    } catch (IOException | IllegalStateException e) {
      System.out.println(line + "; the heap could not be read: " + e.getMessage());
    }
  }
}
