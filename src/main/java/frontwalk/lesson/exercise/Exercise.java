package frontwalk.lesson.exercise;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import frontwalk.lesson.source.Block;
import frontwalk.lesson.source.Finding;
import frontwalk.lesson.source.Findings;
import frontwalk.lesson.values.Scope;
import frontwalk.lesson.values.Setup;
import frontwalk.problem.Deadline;
import frontwalk.problem.InputException;
import frontwalk.problem.yaml.Field;
import frontwalk.problem.yaml.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** An exercise with all its variants. A seed picks one, the same on every server. Thread safe. */
public final class Exercise {
  private static final AtomicLong SERIALS = new AtomicLong();
  private static final Cache<List<Long>, Task> TASKS =
      Caffeine.newBuilder().maximumSize(2000).softValues().build();

  private final long serial = SERIALS.incrementAndGet();
  private final String id;
  private final Kind kind;
  private final Value block;
  private final Variants variants;
  private final Surroundings surroundings;

  private Exercise(
      String id, Kind kind, Value block, Variants variants, Surroundings surroundings) {
    this.id = id;
    this.kind = kind;
    this.block = block;
    this.variants = variants;
    this.surroundings = surroundings;
  }

  /** Reads a block and tries this many of its variants; empty if it has a fault. */
  public static Optional<Exercise> read(
      String id,
      Value block,
      Surroundings surroundings,
      int tried,
      Findings findings,
      Deadline deadline) {
    int faults = findings.faultCount();
    Field field = findings.field(block);
    Optional<Kind> kind = Kind.of(field);
    List<String> keys = new ArrayList<>(kind.map(Kind::keys).orElseGet(Kind::anyKeys));
    if (kind.equals(Optional.of(Kind.QUANTITY)) && field.get("answer").isPresent()) {
      field
          .get("answer")
          .fault("The engine computes this answer. Remove the line, or write ask: number.");
      keys.add("answer");
    }
    Setup.allowKeys(field, keys);
    int beforeVariants = findings.faultCount();
    Variants variants = Variants.read(field.get("vary"));
    if (kind.isEmpty() || findings.faultCount() > beforeVariants) {
      return Optional.empty();
    }
    if (kind.get() == Kind.QUANTITY && variants.count() > 1 && !answerVaries(field)) {
      findings.warn(
          field.get("vary").value().line(),
          "Every variant has the same answer, since only the texts use vary. Put its names into start, problem or options too.");
    }
    Exercise exercise = new Exercise(id, kind.get(), block, variants, surroundings);
    boolean works = new Rehearsal(exercise, variants, block, findings).passes(tried, deadline);
    return works && findings.faultCount() == faults ? Optional.of(exercise) : Optional.empty();
  }

  private static boolean answerVaries(Field block) {
    return Stream.concat(Setup.KEYS.stream(), Stream.of("ask", "iteration"))
        .anyMatch(key -> Block.hasPlaceholder(block.get(key).value()));
  }

  public String id() {
    return id;
  }

  public boolean varies() {
    return variants.count() > 1;
  }

  /**
   * The variant of a seed.
   *
   * @throws InputException if it has a fault that the tried ones did not show
   */
  public Task task(long seed, Deadline deadline) {
    long variant = variantOf(seed);
    Task task = TASKS.getIfPresent(List.of(serial, variant));
    if (task == null) {
      Findings findings = new Findings();
      task = build(variant, findings, deadline).orElseThrow(() -> refusal(findings));
    }
    return task.forSeed(seed + id.hashCode());
  }

  /** The next seed that gives another variant, if there is another. */
  public long seedAfter(long seed) {
    long next = seed + 1;
    while (varies() && variantOf(next) == variantOf(seed)) {
      next++;
    }
    return next;
  }

  private long variantOf(long seed) {
    return Math.floorMod(
        new SplittableRandom(seed * 31 + id.hashCode()).nextLong(), variants.count());
  }

  Optional<Task> build(long variant, Findings findings, Deadline deadline) {
    Scope scope = new Scope(variants.get(variant), surroundings.studies(), deadline);
    Optional<Task> task =
        new TaskReader(kind, findings.field(block), surroundings, findings).read(scope);
    task.ifPresent(built -> TASKS.put(List.of(serial, variant), built));
    return task;
  }

  private static InputException refusal(Findings findings) {
    String why = findings.list("").stream().findFirst().map(Finding::message).orElse("");
    return new InputException("", "This variant has a fault that its author must mend. " + why);
  }
}
