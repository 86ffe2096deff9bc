package frontwalk.web.course;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import frontwalk.web.Browser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

class InstructorIT {
  private static final String SOURCE = "[name=source]";

  @RegisterExtension final Browser browser = new Browser();

  private String source() {
    return browser.find(SOURCE).getDomProperty("value");
  }

  @Test
  void instructorEditsMendsTriesAndDownloadsALesson() throws IOException {
    browser.open("/author");
    browser.awaitText("#_status", "No faults");
    int line = source().split("\n", -1).length + 3;
    WebElement editor = browser.find(SOURCE);
    editor.sendKeys(
        Keys.chord(Keys.CONTROL, Keys.END),
        "```exercise\nid: mine\nprompt: Größe?\nask: numbr\nanswer: 2*walk[0].F[1]\n```\n");
    browser.awaitText("#_faults", "Did you mean number?");
    browser.awaitText("#_faults", "Line " + line);
    browser.assertAccessible();

    browser.click("#_faults button");
    editor.sendKeys("ask: number");
    browser.awaitText("#_status", "No faults");
    browser.type("#exercise-mine [name=answer]", "10" + Keys.ENTER);
    browser.awaitText("#exercise-mine .exercise-feedback", "Right");

    browser.type("#lab-walk [name=start]", "2, 0" + Keys.ENTER);
    browser.awaitText("#lab-walk .lab-results", "F = (4, 0)");

    String draft = source();
    browser.driver().navigate().refresh();
    browser.awaitText("#exercise-mine", "Größe?");
    assertEquals(
        draft,
        Files.readString(browser.download("01-first.md", () -> browser.click("#_download"))));
    browser.assertFitsPhone();
  }

  @Test
  void longLessonScrollsTogetherWithItsLineNumbers() {
    browser.open("/author");
    browser.awaitText("#_status", "No faults");
    browser.find(SOURCE).sendKeys(Keys.chord(Keys.CONTROL, Keys.END), "\n".repeat(40) + "End");
    // Both heights are rounded to whole pixels.
    Object hidden =
        browser.script(
            "return arguments[0].scrollHeight - arguments[0].clientHeight", browser.find(SOURCE));
    assertTrue((Long) hidden <= 1, hidden + " px of the text are cut off");
    assertEquals(
        true, browser.script("return document.querySelector('.author-sheet').scrollTop > 0"));
  }

  @Test
  void fileOpensHoweverItWasSavedAndKatexNamesItsFaults(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("07-café.md"), "---\r\ntitle: Café\r\n---\r\n$x^1^2$\r\n", UTF_16);
    browser.open("/author");
    browser.find("#_file").sendKeys(file.toString());
    browser.awaitText(".author-title", "Café");
    browser.awaitText("#_faults", "Double superscript");
    assertTrue(browser.find("#_faults").getText().startsWith("Line 4"));
    assertEquals("07-café.md", browser.find("[name=name]").getDomProperty("value"));
  }
}
