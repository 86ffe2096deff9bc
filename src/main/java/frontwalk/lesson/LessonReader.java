package frontwalk.lesson;

import frontwalk.lesson.exercise.Exercise;
import frontwalk.lesson.exercise.Surroundings;
import frontwalk.lesson.source.Findings;
import frontwalk.lesson.text.Links;
import frontwalk.lesson.text.Markdown;
import frontwalk.lesson.text.Prose;
import frontwalk.lesson.values.Problems;
import frontwalk.lesson.values.Scope;
import frontwalk.lesson.values.Study;
import frontwalk.problem.Catalogue;
import frontwalk.problem.Deadline;
import frontwalk.problem.yaml.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Computes a lesson from its outline: names first, then prose, then labs and exercises. */
final class LessonReader {
  private static final int VARIANTS_CHECKED = 100;
  private static final int VARIANTS_SAMPLED = 6;

  private final Outline outline;
  private final Links links;
  private final boolean thorough;
  private final Deadline deadline;
  private final Findings findings = new Findings();
  private final Map<Integer, Study> labs = new HashMap<>();
  private final List<Lesson.Part> parts = new ArrayList<>();
  private List<Prose.Section> contents = List.of();
  private int reached = 1;

  /** A thorough reading tries every variant and computes the labs' fronts. */
  LessonReader(Outline outline, Links links, boolean thorough, Deadline deadline) {
    this.outline = outline;
    this.links = links;
    this.thorough = thorough;
    this.deadline = deadline;
  }

  Lesson read(Catalogue catalogue) {
    outline.findings().forEach(findings::add);
    try {
      compute(catalogue);
    } catch (Deadline.Expired e) {
      findings.add(
          reached,
          "The time for computing this lesson ran out from here on. Use fewer starts, or set maxIterations.");
      // The parts so far may leave elements open.
      parts.clear();
      contents = List.of();
    }
    return new Lesson(outline, List.copyOf(parts), contents, findings.list(outline.file()));
  }

  private void compute(Catalogue catalogue) {
    Field header = findings.field(outline.header());
    Problems problems =
        Problems.read(header.get("problems"), outline.lostNames(), catalogue, deadline);
    Scope scope =
        withLabs(
            new Scope(Map.of(), Map.of(), deadline).withRuns(header.get("runs"), problems),
            problems);
    for (String name : outline.lostNames()) {
      scope = scope.studies().containsKey(name) ? scope : scope.with(name, new Study(null));
    }
    Prose prose = new Prose(scope, links, findings);
    Surroundings surroundings = new Surroundings(problems, scope.studies(), links);
    Prose.Page page = prose.page(outline.body(), Set.of(Outline.LAB, Outline.EXERCISE));
    contents = page.contents();
    Map<Integer, Outline.Item> items = new HashMap<>();
    outline.items().forEach(item -> items.put(item.line(), item));
    Map<String, Integer> numbers = new HashMap<>();
    parts.add(new Lesson.Text(page.parts().get(0)));
    for (int i = 0; i < page.blocks().size(); i++) {
      Markdown.Fence fence = page.blocks().get(i);
      reached = fence.line();
      int number = numbers.merge(fence.kind(), 1, Integer::sum);
      parts.add(
          Optional.ofNullable(items.get(fence.line()))
              .flatMap(item -> part(item, number, prose, surroundings))
              .orElse(new Lesson.Gap(fence.kind(), fence.line())));
      parts.add(new Lesson.Text(page.parts().get(i + 1)));
    }
  }

  private Scope withLabs(Scope header, Problems problems) {
    Scope scope = header;
    for (Outline.Item item : outline.items()) {
      if (item.kind().equals(Outline.LAB)) {
        Field block = findings.field(item.block());
        Study study = scope.study(block, problems);
        labs.put(item.line(), study);
        // An id with a hyphen is a fine target for links, though no formula could name it.
        scope =
            item.id().matches("[A-Za-z][A-Za-z0-9]*")
                ? scope.with(item.id(), block.get("id"), study)
                : scope;
      }
    }
    return scope;
  }

  private Optional<Lesson.Part> part(
      Outline.Item item, int number, Prose prose, Surroundings surroundings) {
    if (item.kind().equals(Outline.LAB)) {
      return new LabReader(prose, thorough, deadline)
          .read(item, number, Objects.requireNonNull(labs.get(item.line())));
    }
    int tried = thorough ? VARIANTS_CHECKED : VARIANTS_SAMPLED;
    return Exercise.read(item.id(), item.block(), surroundings, tried, findings, deadline)
        .filter(exercise -> !item.id().isEmpty())
        .map(exercise -> new Lesson.Question(number, exercise));
  }
}
