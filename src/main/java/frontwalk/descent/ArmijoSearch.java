package frontwalk.descent;

/** The first α of 1, ½, ¼, … at which every merit falls by enough. */
final class ArmijoSearch {
  private ArmijoSearch() {}

  static Line.Result along(Line line) {
    Line.Probe probe = line.probe(1);
    while (probe != null) {
      line.record(probe);
      if (probe.trial().decreases()) {
        break;
      }
      probe = line.probe(probe.trial().alpha() / 2);
    }
    return line.end(Options.StepRule.ARMIJO, Double.NaN, probe, Search.Ending.ACCEPTED);
  }
}
