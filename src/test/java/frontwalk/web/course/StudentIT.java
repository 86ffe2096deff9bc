package frontwalk.web.course;

import static frontwalk.web.course.SavedCourse.SAVED;
import static frontwalk.web.course.SavedCourse.SERVER;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import frontwalk.web.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class StudentIT {
  private static final String FIRST = "#exercise-first-direction ";
  private static final String STORED = "localStorage['frontwalk:/class/:progress']";
  private static final Path PROGRESS = SAVED.resolve("progress-format-1.json");

  @RegisterExtension final Browser browser = new Browser();

  private void answer(String exercise, String text) {
    browser.type(exercise + "[name=answer]", text + Keys.ENTER);
  }

  /** The second coordinate of the start; s is (0, −2a) there. */
  private int variant() {
    String tex =
        browser
            .find(FIRST + ".exercise-prompt .unbroken:last-of-type annotation")
            .getDomProperty("textContent");
    return Integer.parseInt(tex.replaceAll(".*\\{(.*)}.*", "$1"));
  }

  private void upload(Path file) {
    browser.find("#progress-file").sendKeys(file.toString());
  }

  @Test
  void studentErrsTakesAHintSucceedsAndKeepsTheProgress() {
    browser.open(SERVER.url("/"));
    browser.click("#continue");
    int a = variant();
    answer(FIRST, "(0, " + 2 * a + ")");
    browser.awaitText(FIRST + ".exercise-feedback", "The sign is wrong");
    answer(FIRST, "0,5, 2");
    browser.awaitText(FIRST + ".exercise-feedback", "ambiguous");
    browser.awaitText(FIRST + ".exercise-attempts", "1 attempt");
    browser.click(FIRST + "[value=hint]");
    browser.awaitText(FIRST + ".exercise-hint", "Write down both gradients.");
    browser.awaitText(FIRST + ".exercise-feedback", "ambiguous");
    answer(FIRST, "0; " + -2 * a);
    browser.awaitText(FIRST + ".exercise-feedback", "Right");

    browser.driver().navigate().refresh();
    browser.awaitText(FIRST + ".exercise-feedback", "Right");
    assertEquals(a, variant());
    assertEquals(1, browser.all(FIRST + ".exercise-hint").size());
    browser.click(FIRST + "[value=solution]");
    browser.find(FIRST + ".worked .katex");
    browser.click("#exercise-meaning [value=solution]");
    browser.find("#exercise-meaning .discussed");
    assertEquals(List.of(), browser.all(".tex-failed"));
    browser.assertAccessible();
    browser.assertFitsPhone();

    browser.click(FIRST + "[value=another]");
    browser.until("another variant", () -> variant() != a);
    assertTrue(browser.find(FIRST + ".exercise-solved").isDisplayed());
    browser.click(".brand");
    browser.awaitText("[data-lesson=tour]", "1 of 7 solved");
  }

  @Test
  void labInALessonIsTheRealOne() {
    browser.open(SERVER.url("/lessons/tour"));
    browser.type("#lab-race [name=start]", "0, 0" + Keys.ENTER);
    browser.awaitText("#lab-race .lab-results", "F = (10, 0)");
    browser.find("#lab-race fw-picture[kind=decision] canvas");
    assertEquals(1, browser.all("#lab-race fw-picture").size());
  }

  @Test
  void printingWaitsForPicturesThatWereNeverInView() {
    browser.resize(1366, 200);
    browser.open(SERVER.url("/lessons/tour"));
    assertEquals(List.of(), browser.all("fw-picture canvas"));
    browser.script(
        "window.print = () => { window.drawn = document.querySelectorAll('.chart:not(.chart-empty)').length }");
    browser.click("#_print");
    browser.until("printing", () -> browser.script("return window.drawn") != null);
    assertEquals((long) browser.all("fw-picture").size(), browser.script("return window.drawn"));
  }

  @Test
  void fieldIsNamedWithItsMathematics() {
    browser.open(SERVER.url("/lessons/tour"));
    browser.find(FIRST + ".exercise-blank .katex");
    assertTrue(browser.find(FIRST + "[name=answer]").getAccessibleName().endsWith("="));
  }

  @Test
  void exerciseWorksWithoutJavaScript() {
    browser.javaScript(false);
    browser.open(SERVER.url("/lessons/tour"));
    browser.find("#exercise-fall [name=answer]").sendKeys("8/2" + Keys.ENTER);
    browser.awaitText("#exercise-fall .exercise-feedback", "Right");
  }

  /** The saved file is a promise to students: never edit it to make this pass. */
  @Test
  void progressSavedInFormat1OpensWhole(@TempDir Path folder) throws IOException {
    browser.open(SERVER.url("/"));
    upload(PROGRESS);
    browser.awaitText("[data-lesson=tour]", "2 of 7 solved");
    String saved = Files.readString(PROGRESS);
    Map<String, String> refused =
        Map.of(
            "newer release", saved.replace("\"format\": 1", "\"format\": 2"),
            "cut short", saved.substring(0, 200),
            "damaged", saved.replace("\"seed\": 5", "\"seed\": \"x\""),
            "not a Frontwalk progress file", "[]");
    for (Map.Entry<String, String> bad : refused.entrySet()) {
      upload(Files.writeString(folder.resolve(bad.getKey() + ".txt"), bad.getValue()));
      browser.awaitText("#progress-status", bad.getKey() + ".txt was not imported");
      assertTrue(
          browser
              .find("#progress-status")
              .getText()
              .replace(bad.getKey() + ".txt", "")
              .contains(bad.getKey()));
    }
    Path exported = browser.download("frontwalk-progress.json", () -> browser.click("#export"));
    ObjectMapper json = new ObjectMapper();
    assertEquals(json.readTree(saved), json.readTree(exported.toFile()));

    browser.click("#continue");
    browser.awaitText(FIRST + ".exercise-feedback", "Right");
    browser.awaitText("#exercise-meaning .exercise-feedback", "Right");
    browser.awaitText("#exercise-fall .exercise-feedback", "Not yet");
    assertEquals("3", browser.find("#exercise-fall [name=answer]").getDomProperty("value"));
  }

  @Test
  void newerProgressInTheBrowserIsLeftAlone() {
    String newer = "{\"kind\":\"frontwalk-progress\",\"format\":2}";
    browser.open(SERVER.url("/lessons/next"));
    browser.script(STORED + " = arguments[0]", newer);
    browser.open(SERVER.url("/lessons/tour"));
    browser.awaitText(".notice.warn", "newer release");
    answer("#exercise-fall ", "4");
    browser.awaitText("#exercise-fall .exercise-feedback", "Right");
    assertEquals(newer, browser.script("return " + STORED));
  }

  @Test
  void exercisesWorkWhereNothingCanBeStored() {
    String refusing =
        "Object.defineProperty(window, 'localStorage', {get() { throw new Error('denied') }})";
    Map<String, Object> script =
        browser
            .driver()
            .executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", refusing));
    try {
      browser.open(SERVER.url("/lessons/tour"));
      browser.awaitText(".notice.warn", "does not let Frontwalk keep");
      assertFalse(browser.find("#exercise-fall .exercise-solved").isDisplayed());
      answer("#exercise-fall ", "4");
      browser.awaitText("#exercise-fall .exercise-solved", "Solved");
    } finally {
      browser.driver().executeCdpCommand("Page.removeScriptToEvaluateOnNewDocument", script);
    }
  }
}
