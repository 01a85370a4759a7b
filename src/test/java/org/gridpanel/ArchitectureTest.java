package org.gridpanel;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import java.util.List;
import java.util.stream.Stream;
import org.gridpanel.harness.Product;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class ArchitectureTest {
  private static final List<String> PURE =
      List.of(
          "refusal",
          "json",
          "judgment",
          "result",
          "chart",
          "files",
          "method",
          "convergence",
          "audit",
          "bundle",
          "report");
  private static final List<String> SERVICES =
      List.of(
          "database",
          "access",
          "trail",
          "study",
          "round",
          "feedback",
          "analysis",
          "approval",
          "mail",
          "overview",
          "archive",
          "demo");
  private static final List<String> DOORS = List.of("web", "api", "health", "cli");
  private static final List<String> ORDER =
      Stream.of(PURE, SERVICES, DOORS).flatMap(List::stream).toList();

  private static final JavaClasses PRODUCT = Product.CLASSES;

  @Test
  void everyClassIsInAPackageWithAPlaceInTheOrder() {
    classes().should().resideInAnyPackage(trees(ORDER)).check(PRODUCT);
  }

  @ParameterizedTest
  @FieldSource("ORDER")
  void aPackageImportsOnlyEarlierOnesAndNoDoor(String name) {
    List<String> forbidden =
        ORDER.stream()
            .filter(other -> ORDER.indexOf(other) > ORDER.indexOf(name) || DOORS.contains(other))
            .filter(other -> !other.equals(name))
            .toList();
    noClasses()
        .that()
        .resideInAnyPackage(trees(List.of(name)))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(trees(forbidden))
        .allowEmptyShould(true)
        .check(PRODUCT);
  }

  @Test
  void thePurePackagesNeedNoContainer() {
    noClasses()
        .that()
        .resideInAnyPackage(trees(PURE))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("jakarta..", "org.eclipse.microprofile..", "org.primefaces..")
        .check(PRODUCT);
  }

  @Test
  void onlyTheCommandLineUsesLibrariesThatTheWarLeavesOut() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.gridpanel.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "org.flywaydb..", "org.h2..", "org.postgresql..")
        .check(PRODUCT);
  }

  @Test
  void noPackageIsNamedForAKindOfClass() {
    noClasses()
        .should()
        .resideInAnyPackage("..util..", "..impl..", "..dto..", "..manager..")
        .check(PRODUCT);
  }

  private static String[] trees(List<String> names) {
    return names.stream().map(name -> "org.gridpanel." + name + "..").toArray(String[]::new);
  }
}
