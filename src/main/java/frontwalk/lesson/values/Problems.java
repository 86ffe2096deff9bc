package frontwalk.lesson.values;

import frontwalk.lesson.source.Findings;
import frontwalk.problem.Catalogue;
import frontwalk.problem.Deadline;
import frontwalk.problem.InputException;
import frontwalk.problem.Problem;
import frontwalk.problem.ProblemReader;
import frontwalk.problem.text.Names;
import frontwalk.problem.yaml.Field;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * The problems that a lesson can name.
 *
 * @param own those of its header; empty where one has a fault
 */
public record Problems(Catalogue catalogue, Map<String, Optional<Problem>> own) {

  public static Problems read(Field field, Catalogue catalogue, Deadline deadline) {
    Map<String, Optional<Problem>> own = new LinkedHashMap<>();
    for (String name : field.keys()) {
      Field written = field.get(name);
      if (catalogue.find(name).isPresent()) {
        written.fault("The catalogue has a problem called " + name + ". Choose another name.");
      }
      own.put(name, Findings.at(written, () -> ProblemReader.read(written.value(), deadline)));
    }
    return new Problems(catalogue, own);
  }

  /** By its name, or written in place. */
  public Optional<Problem> at(Field field, Deadline deadline) {
    if (field.isText()) {
      return field.text().flatMap(name -> Findings.at(field, () -> named(name)));
    }
    return field.isPresent()
        ? Findings.at(field, () -> ProblemReader.read(field.value(), deadline))
        : Optional.empty();
  }

  private Problem named(String name) {
    Optional<String> mine = Names.find(name, own.keySet());
    if (mine.isPresent()) {
      return mine.flatMap(own::get).orElseThrow(Findings::followUp);
    }
    String hint = Names.didYouMean(name, own.keySet());
    if (!hint.isEmpty() && catalogue.find(name).isEmpty()) {
      throw new InputException("problem", "There is no problem \"" + name + "\"." + hint);
    }
    return catalogue.get(name);
  }
}
