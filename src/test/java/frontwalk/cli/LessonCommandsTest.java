package frontwalk.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LessonCommandsTest {
  @TempDir Path folder;

  private static List<String> run(int status, String command, Path path) {
    StringWriter text = new StringWriter();
    PrintWriter out = new PrintWriter(text);
    assertEquals(status, Main.run(out, out, command, path.toString()), text::toString);
    return text.toString().lines().toList();
  }

  @Test
  void newWritesAWorkingLessonAndOverwritesNothing() throws IOException {
    Path file = folder.resolve("course/01-first.md");
    run(0, "new", file);
    assertEquals(
        List.of("Checked 1 lesson: 0 faults, 0 warnings."), run(0, "check", file.getParent()));
    Files.writeString(file, "mine");
    assertTrue(run(1, "new", file).get(0).contains("exists already"));
    assertEquals("mine", Files.readString(file));
    assertTrue(run(1, "new", folder.resolve("course/02-first.md")).get(0).contains("same address"));
    assertTrue(run(1, "new", folder.resolve("course")).get(0).contains("01-first.md"));
  }

  @Test
  void checkListsFaultsByFileAndLine() throws IOException {
    Path problem = Files.createDirectory(folder.resolve("problems")).resolve("mine.yaml");
    Files.writeString(problem, "variables: 1\nobjectives: [x +]");
    Path lesson = Files.writeString(folder.resolve("01-a.md"), "---\ntitle: A\n---\n![](gone.png)");
    List<String> lines = run(1, "check", folder);
    assertEquals(4, lines.size());
    assertTrue(lines.get(0).startsWith(problem + ":2: "), lines::toString);
    assertEquals(lesson + ":4: There is no file \"gone.png\".", lines.get(1));
    assertTrue(lines.get(2).startsWith(lesson + ":4: warning: "));
    assertEquals("Checked 1 lesson: 2 faults, 1 warning.", lines.get(3));
    assertEquals(lines.subList(1, 3), run(1, "check", lesson).subList(0, 2));
  }

  @Test
  void checkTriesTheVariantsThatAPageOnlySamples() throws IOException {
    Files.writeString(
        folder.resolve("01-a.md"),
        "---\ntitle: A\n---\n```exercise\nid: e\nprompt: x\nvary: {a: {from: 1, to: 100}}\nask: number\nanswer: 1/(a - 57)\n```");
    assertTrue(run(1, "check", folder).get(0).endsWith("(With a = 57.)"));
  }

  @Test
  void checkOfNothingFails() throws IOException {
    assertTrue(run(1, "check", folder).get(0).contains("no lesson here"));
    assertTrue(run(1, "check", folder.resolve("gone")).get(0).contains("no such folder"));
    Files.writeString(folder.resolve("01-a.md.txt"), "");
    assertTrue(run(1, "check", folder).get(0).contains("must end in .md"));
  }
}
