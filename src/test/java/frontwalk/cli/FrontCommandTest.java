package frontwalk.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frontwalk.report.DocExamples;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class FrontCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(String line) {
    return Main.run(new PrintWriter(out), new PrintWriter(err), line.split(" ", -1));
  }

  @Test
  void aStrategyBringsItsMethodAndCsvHoldsTheWeights() {
    assertEquals(0, run("front BK1 --strategy weights --starts 2 --format csv"));
    assertEquals(
        "F_1,F_2,x_1,x_2,start_1,start_2,steps,weights_1,weights_2",
        out.toString().lines().findFirst().orElseThrow());
    assertTrue(err.toString().startsWith("2 of 2 runs ended critical"), err::toString);
  }

  @Test
  void theDocsExampleIsTrue() throws IOException {
    String[] shown = DocExamples.of("fronts.md", "console").get(0).split("\n", 2);
    assertEquals(0, run(shown[0].replace("$ java -jar target/frontwalk.jar ", "")));
    assertEquals(shown[1], out.toString());
  }

  @Test
  void givenStartsAreRun() {
    assertEquals(0, run("front BK1 --start 1,1 --start 2,2 --start 1,1"));
    assertTrue(out.toString().contains("2 points on the front, 1 repeat"), out::toString);
  }

  @Test
  void tooManyStartsAreRefused() {
    assertEquals(1, run("front BK1 --starts 2001"));
    assertEquals("The limit is 2,000 starts.", err.toString().strip());
  }

  @Test
  void anExperimentPrintsItsTableBesideThePrintedFigures() {
    assertEquals(0, run("experiments lp"));
    assertTrue(out.toString().contains("| (0.6407, 1.6583) |"), out::toString);
  }
}
