package frontwalk.web.lab;

import frontwalk.descent.Method;
import frontwalk.descent.Options;
import frontwalk.front.Starts;
import frontwalk.front.Strategy;
import frontwalk.problem.Catalogue;
import frontwalk.problem.Deadline;
import frontwalk.problem.ProblemReader;
import frontwalk.problem.ProblemWriter;
import frontwalk.problem.yaml.Field;
import frontwalk.problem.yaml.Yaml;
import java.util.List;

/** A whole experiment as YAML, with the keys of a lesson's lab. For those too large for a link. */
final class ExperimentFile {
  private static final List<String> KEYS =
      List.of("problem", "methods", "start", "options", "starts", "seed", "strategy");

  private ExperimentFile() {}

  static String write(Experiment experiment) {
    Params settings = OptionFields.of(experiment.options(), experiment.starts());
    StringBuilder yaml = new StringBuilder("problem:\n");
    yaml.append(ProblemWriter.toYaml(experiment.problem()).indent(2));
    yaml.append("methods: " + experiment.methods().stream().map(Method::id).toList() + "\n");
    yaml.append("start: [" + ProblemFields.text(experiment.start()) + "]\n");
    String options = entries(settings.without(OptionFields.FRONT));
    yaml.append(options.isEmpty() ? "" : "options:\n" + options.indent(2));
    return yaml.append(entries(settings.filled(OptionFields.FRONT))).toString();
  }

  /** The fields that a problem file or an experiment file fills. Faults have their lines. */
  static Params read(String text, Catalogue catalogue, Deadline deadline) {
    Field root = Field.root(Yaml.read(text, 0, deadline));
    if (!root.isMapping() || !root.get("problem").isPresent()) {
      return ProblemFields.of(ProblemReader.read(root.value(), deadline).spec());
    }
    root.allowKeys(KEYS);
    Field problem = root.get("problem");
    Params fields =
        problem.isText()
            ? Params.NONE.with("problem", problem.choice("problem", catalogue.names()).orElse(""))
            : ProblemFields.of(ProblemReader.read(problem.value(), deadline).spec());
    List<String> methods =
        root.get("methods").oneOrMore().stream()
            .flatMap(method -> method.choice("method", Method.ids()).stream())
            .toList();
    double[] start =
        root.get("start").oneOrMore().stream().mapToDouble(x -> x.number().orElse(0.0)).toArray();
    Starts.Chosen starts =
        new Starts.Chosen(
            root.get("strategy")
                .choice("strategy", Strategy.ids())
                .map(Strategy::parse)
                .orElse(Strategy.DEFAULT),
            root.get("starts").integer(1, Starts.MOST).orElse(Starts.DEFAULT_COUNT),
            Starts.DEFAULT_SEED);
    Params settings = OptionFields.of(Options.read(root.get("options")), starts);
    String seed = root.get("seed").text().orElse("");
    root.faults().throwIfAny();
    return fields
        .with("method", methods.isEmpty() ? List.of(Method.DEFAULT.id()) : methods)
        .with("start", ProblemFields.text(start))
        .with(settings)
        .with("seed", seed);
  }

  private static String entries(Params settings) {
    StringBuilder lines = new StringBuilder();
    for (String key : settings.keys()) {
      boolean vector = key.equals("weights") || key.equals("epsilon");
      lines.append(
          key + ": " + (vector ? "[" + settings.one(key) + "]" : settings.one(key)) + "\n");
    }
    return lines.toString();
  }
}
