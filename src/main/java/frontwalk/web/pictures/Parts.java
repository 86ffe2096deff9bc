package frontwalk.web.pictures;

import frontwalk.descent.Method;
import frontwalk.descent.Run;
import frontwalk.front.Front;
import frontwalk.front.Fronts;
import frontwalk.front.Hypervolume;
import frontwalk.front.Metrics;
import frontwalk.problem.Deadline;
import frontwalk.problem.InputException;
import frontwalk.problem.Problem;
import frontwalk.report.JsonText;
import frontwalk.report.plot.Arrows;
import frontwalk.report.plot.Attainable;
import frontwalk.report.plot.Axes;
import frontwalk.report.plot.Curves;
import frontwalk.report.plot.FoundFront;
import frontwalk.report.plot.FrontPlot;
import frontwalk.report.plot.Landscape;
import frontwalk.report.plot.LineProfile;
import frontwalk.report.plot.Nominal;
import frontwalk.report.plot.Outline;
import frontwalk.report.plot.Path;
import frontwalk.report.plot.Slice;
import frontwalk.report.plot.Window;
import frontwalk.web.lab.Runs;
import frontwalk.web.pictures.Memo.Weighed;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The replies that pictures are made of, as JSON. */
final class Parts {
  private final Memo memo = new Memo();
  private final Runs runs;

  Parts(Runs runs) {
    this.runs = runs;
  }

  /** The keys let a page see that a grid or a front that it has is still the right one. */
  record PathList(
      Outline problem, List<Path> paths, double tolerance, String problemKey, String frontKey) {}

  record FrontList(List<FrontPlot> fronts, @Nullable Measures measures) {}

  record Measures(double[] reference, double[] hypervolumes) {}

  byte[] runs(Question question) {
    Problem problem = question.problem();
    Axes axes = question.axes();
    Outline outline = Outline.of(problem, axes, question.experiment().start(), question.deadline());
    List<Path> paths = new ArrayList<>();
    for (Method method : question.experiment().methods()) {
      Run run = runs.of(question.experiment(), method, question.deadline());
      paths.add(Path.of(run, axes, question.index("row")));
    }
    double tolerance = question.experiment().options().tolerance();
    return json(
        new PathList(outline, paths, tolerance, question.problemKey(), question.frontKey()));
  }

  byte[] landscape(Question question) {
    Problem problem = question.problem();
    require(problem.variables() > 1, "Contours need two variables or more.");
    Window window = question.window();
    Slice slice = slice(question);
    return kept(
        List.of(
            "landscape",
            question.problemKey(),
            question.axes(),
            window,
            Question.digest(slice.origin())),
        () -> Landscape.of(problem, slice, window, question.deadline()));
  }

  byte[] curves(Question question) {
    Problem problem = question.problem();
    require(problem.variables() == 1, "Curves are drawn for one variable.");
    Window window = question.window();
    return kept(
        List.of("curves", question.problemKey(), window),
        () -> Curves.of(problem, slice(question), window, question.deadline()));
  }

  /** Through the chosen row, unless every feasible point has the same slice. */
  private static Slice slice(Question question) {
    Problem problem = question.problem();
    Axes axes = question.axes();
    Slice any = Slice.through(problem, axes, problem.defaultStart(), question.deadline());
    return any.whole()
        ? any
        : Slice.through(problem, axes, question.moment().row().x(), question.deadline());
  }

  byte[] arrows(Question question) {
    return json(Arrows.of(question.moment(), question.axes(), question.deadline()));
  }

  byte[] lineSearch(Question question) {
    return json(LineProfile.of(question.moment(), question.deadline()));
  }

  byte[] attainable(Question question) {
    Problem problem = question.problem();
    require(
        problem.variables() <= 2 && problem.objectives() <= 3,
        "The attainable set is sampled for up to two variables and three objectives.");
    return kept(
        List.of("attainable", question.problemKey()),
        () -> Attainable.of(problem, question.deadline()));
  }

  /** Of one method, if the form names it, and otherwise of all. */
  byte[] fronts(Question question) {
    long began = System.nanoTime();
    Axes axes = question.axes();
    List<Method> methods =
        question.text("of").isPresent()
            ? List.of(question.method())
            : question.experiment().methods();
    List<FoundFront> fronts = new ArrayList<>();
    for (Method method : methods) {
      // A slow method must leave the later ones their share of the time.
      Duration left = Front.TIME_LIMIT.minusNanos(System.nanoTime() - began);
      fronts.add(front(question.within(left.dividedBy(methods.size() - fronts.size())), method));
    }
    boolean measured = question.text("measured").filter("true"::equals).isPresent();
    return json(
        new FrontList(
            fronts.stream().map(front -> FrontPlot.of(front, axes)).toList(),
            measured ? measure(fronts, question) : null));
  }

  private static @Nullable Measures measure(List<FoundFront> fronts, Question question) {
    Metrics metrics =
        Metrics.ofRuns(
            fronts.stream().map(FoundFront::criteria).toList(),
            question.experiment().options().tolerance(),
            question.deadline());
    int dimension = metrics.reference().length;
    return dimension == 0 || dimension > Hypervolume.MOST_OBJECTIVES
        ? null
        : new Measures(
            metrics.reference(),
            metrics.scores().stream().mapToDouble(Metrics.Score::hypervolume).toArray());
  }

  byte[] origin(Question question) {
    int run = question.index("run");
    FoundFront front = front(question, question.method());
    if (!front.complete() && run >= front.runs().size()) {
      throw new Deadline.Expired();
    }
    return json(front.origin(run));
  }

  byte[] nominal(Question question) {
    return memo.get(
        List.of("nominal", question.frontKey(), question.method()),
        byte[].class,
        () -> {
          FoundFront robust =
              front(question.within(Front.TIME_LIMIT.dividedBy(2)), question.method());
          Nominal nominal =
              Nominal.of(
                  question.problem(),
                  robust,
                  question.experiment().options(),
                  question.experiment().starts(),
                  question.deadline());
          byte[] reply = json(nominal);
          return new Weighed<>(reply, reply.length, nominal.complete());
        });
  }

  private FoundFront front(Question question, Method method) {
    return memo.get(
        List.of("front", question.frontKey(), method),
        FoundFront.class,
        () -> {
          FoundFront front =
              FoundFront.of(
                  Fronts.compute(
                      question.problem(),
                      method,
                      question.experiment().options(),
                      question.experiment().starts(),
                      question.deadline()));
          return new Weighed<>(front, front.bytes(), front.complete());
        });
  }

  /** For work that throws when time runs out, and so is complete whenever it returns. */
  private byte[] kept(List<?> key, Supplier<Object> plot) {
    return memo.get(
        key,
        byte[].class,
        () -> {
          byte[] reply = json(plot.get());
          return new Weighed<>(reply, reply.length, true);
        });
  }

  private static void require(boolean fits, String message) {
    if (!fits) {
      throw new InputException("variables", message);
    }
  }

  private static byte[] json(Object value) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      JsonText.write(value, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }
}
