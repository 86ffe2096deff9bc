package frontwalk.lesson.values;

import frontwalk.formula.Formula;
import frontwalk.lesson.source.Findings;
import frontwalk.problem.Deadline;
import frontwalk.problem.InputException;
import frontwalk.problem.Problem;
import frontwalk.problem.ProblemReader;
import frontwalk.problem.text.Words;
import frontwalk.problem.yaml.Field;

/** Reads problems that are held in memory together, and so share the size limit of one. */
final class Allowance {
  private long left = Formula.MAX_OPERATIONS;

  Problem read(Field written, Deadline deadline) {
    if (left < 0) {
      throw Findings.followUp();
    }
    Problem problem = ProblemReader.read(written.value(), deadline);
    left -= size(problem);
    if (left < 0) {
      throw new InputException(
          "",
          "With this one, the problems written here take more than %s together. Move large ones to files in problems/."
              .formatted(Words.count(Formula.MAX_OPERATIONS, "operation")));
    }
    return problem;
  }

  private static long size(Problem problem) {
    long size = (long) problem.feasibleSet().polyhedron().rows().size() * problem.variables();
    for (int j = 0; j < problem.objectives(); j++) {
      for (int i = 0; i < problem.scenarios(); i++) {
        size += problem.formula(j, i).operations();
      }
    }
    return size;
  }
}
