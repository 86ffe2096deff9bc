package frontwalk.web.lab;

import frontwalk.descent.Iteration;
import frontwalk.descent.Method;
import frontwalk.descent.Run;
import frontwalk.problem.Deadline;
import frontwalk.report.Numbers;
import frontwalk.report.RunTable;
import frontwalk.report.TableView;
import frontwalk.report.explain.WorkedRow;
import frontwalk.web.Guards;
import frontwalk.web.Site;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The runs of an experiment as the lab shows them, for templates/lab/results.html.
 *
 * @param link opens the same in the whole lab; "" if it would be too long
 * @param scenarios their values as TeX, for a small lab
 * @param position x and F in the chosen row
 */
public record Results(
    String query,
    String link,
    String start,
    Statement statement,
    List<String> scenarios,
    List<Line> runs,
    Line chosen,
    String position,
    @Nullable WorkedRow worked) {

  /**
   * One method's run.
   *
   * @param k its row that is nearest to the chosen one
   * @param earlier a row on the table's page before this one, or -1; later likewise
   */
  public record Line(
      Run run,
      boolean chosen,
      int k,
      String x,
      String worst,
      @Nullable TableView table,
      int earlier,
      int later) {

    public String stop() {
      return run.stop().reason().id().replace('-', ' ');
    }

    /** What a critical end means, where one sentence can say it truly. */
    public String meaning() {
      boolean plain =
          run.method().family() != Method.Family.SCALARISATION && run.problem().cone().length == 0;
      String what = run.problem().scenarios() > 1 ? "worst case" : "objective";
      return !run.stop().isCritical() || !plain
          ? ""
          : run.problem().objectives() == 1
              ? "No direction that is allowed here leads downhill."
              : "No direction that is allowed here leads downhill for every " + what + ".";
    }
  }

  /** The rest of a link's limit is left for the server's address and for choosing a row. */
  private static final int LONGEST_PATH = Guards.LONGEST_LINK - 200;

  private static final int ROWS_ALONE = 15;
  private static final int ROWS_AMONG_OTHERS = 8;

  static Results of(Site site, Experiment experiment, View view, Deadline deadline) {
    List<Method> methods = experiment.methods();
    Method method =
        methods.stream().filter(m -> m.id().equals(view.run())).findFirst().orElse(methods.get(0));
    Numbers numbers = new Numbers(view.digits());
    Run run = site.runs().of(experiment, method, deadline);
    Iteration row = run.rows().get(index(run, view.k()));
    List<Line> lines = new ArrayList<>();
    for (Method each : methods) {
      Run its = each == method ? run : site.runs().of(experiment, each, deadline);
      lines.add(
          line(
              site,
              experiment,
              view.at(named(experiment, each), row.k(), true),
              its,
              each == method));
    }
    return new Results(
        experiment.query(),
        link(site, experiment, view.at(named(experiment, method), row.k(), view.worked())),
        ProblemFields.text(experiment.start()),
        Statement.of(experiment.problem()),
        Statement.scenarios(experiment.problem()),
        lines,
        lines.get(methods.indexOf(method)),
        "x = " + numbers.text(row.x()) + ",  F = " + numbers.text(row.worst()),
        view.worked() && view.hasTable() ? WorkedRow.of(run, row.k(), numbers, deadline) : null);
  }

  /** "" if it would be too long. */
  static String link(Site site, Experiment experiment, View view) {
    String path = view.link(experiment.query());
    return path.length() <= LONGEST_PATH ? site.url(path) : "";
  }

  /** The first method is chosen without being named. */
  private static String named(Experiment experiment, Method method) {
    return method == experiment.methods().get(0) ? "" : method.id();
  }

  private static Line line(Site site, Experiment experiment, View view, Run run, boolean chosen) {
    Numbers numbers = new Numbers(view.digits());
    List<Iteration> rows = run.rows();
    int index = index(run, view.k());
    int size = view.small() || experiment.methods().size() > 1 ? ROWS_AMONG_OTHERS : ROWS_ALONE;
    int from = index / size * size;
    TableView table = null;
    if (view.hasTable()) {
      table =
          RunTable.page(
                  run, from, size, chosen ? view.k() : -1, k -> rowLink(site, experiment, view, k))
              .view(numbers);
    }
    return new Line(
        run,
        chosen,
        rows.get(index).k(),
        numbers.text(run.last().x()),
        numbers.text(run.last().worst()),
        table,
        from > 0 ? rows.get(from - size).k() : -1,
        from + size < rows.size() ? rows.get(from + size).k() : -1);
  }

  private static String rowLink(Site site, Experiment experiment, View view, int k) {
    String link = link(site, experiment, view.at(view.run(), k, true));
    return link + "#" + (link.isEmpty() ? view.id() : "lab") + "-worked";
  }

  /** Of row k. One step into the rows that were left out leads across them. */
  private static int index(Run run, int k) {
    List<Iteration> rows = run.rows();
    int after = 0;
    while (after < rows.size() - 1 && rows.get(after).k() < k) {
      after++;
    }
    if (rows.get(after).k() <= k || after == 0) {
      return after;
    }
    return k == rows.get(after - 1).k() + 1 ? after : after - 1;
  }
}
