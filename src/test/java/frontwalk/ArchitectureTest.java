package frontwalk;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> TOP_DOWN =
      List.of(
          "cli", "web", "lesson", "report", "front", "descent", "problem", "formula", "subproblem");

  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("frontwalk");

  @Test
  void noPackageUsesOneAboveIt() {
    for (int low = 1; low < TOP_DOWN.size(); low++) {
      for (String high : TOP_DOWN.subList(0, low)) {
        forbid(TOP_DOWN.get(low), high);
      }
    }
  }

  @Test
  void theTwoBottomPackagesAreIndependent() {
    forbid("formula", "subproblem");
  }

  private static void forbid(String user, String used) {
    noClasses()
        .that()
        .resideInAPackage("frontwalk." + user + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("frontwalk." + used + "..")
        .check(SOURCE);
  }
}
