package org.gridpanel;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.gridpanel.harness.Product;
import org.gridpanel.method.Methods;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Holds the layout that docs/architecture.md describes. */
class ArchitectureTest {
  private static final List<String> PURE = List.of("core", "io", "method", "record");
  private static final List<String> ORDER =
      Stream.of(
              in("core", "refusal json text judgment money pooling ranking result"),
              in("io", "file workbook table chart pdf"),
              List.of("method"),
              in("record", "chain history member bundle replay job study register report"),
              in("platform", "database access trail task mail http"),
              in("panel", "study round questionnaire offline feedback analysis approval"),
              in("panel", "notification overview export archive erasure"),
              in(
                  "assets",
                  "register classes imports portfolio studies plans"
                      + " work hindsight rolling archive home"),
              in("app", "demo health api web backup launcher cli"))
          .flatMap(List::stream)
          .toList();
  private static final List<String> DOORS = in("app", "health api web cli");
  private static final List<String> COMMAND_LINE = in("app", "backup launcher cli");
  private static final List<String> METHODS =
      Methods.all().stream().map(method -> "method." + method.key()).toList();
  private static final int A_SCREEN = 26;
  private static final JavaClasses PRODUCT = Product.CLASSES;

  @Test
  void everyClassIsInAPackageWithAPlaceInTheOrder() {
    classes().should().resideInAnyPackage(trees(ORDER)).check(PRODUCT);
  }

  @Test
  void aPackageImportsOnlyEarlierOnesAndNoDoor() {
    Map<String, Integer> places = new HashMap<>();
    ToIntFunction<JavaClass> place =
        type -> places.computeIfAbsent(type.getPackageName(), ArchitectureTest::placeOf);
    assertThat(
            PRODUCT.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(
                    use -> {
                      int from = place.applyAsInt(use.getOriginClass());
                      int to = place.applyAsInt(use.getTargetClass());
                      return to > from || (to >= 0 && to < from && DOORS.contains(ORDER.get(to)));
                    })
                .map(Dependency::getDescription))
        .isEmpty();
  }

  /** So no method imports another, and neither what they share nor the workflow imports any. */
  @ParameterizedTest
  @FieldSource("METHODS")
  void aMethodIsKnownOnlyToTheRegistryTheAssetsAndTheApplication(String name) {

    classes()
        .that()
        .resideInAnyPackage(trees(List.of(name)))
        .should()
        .onlyHaveDependentClassesThat(
            resideInAnyPackage(trees(List.of(name, "assets", "app")))
                .or(equivalentTo(Methods.class)))
        .check(PRODUCT);
  }

  @Test
  void thePureLayersNeedNoContainer() {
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
        .resideOutsideOfPackages(trees(COMMAND_LINE))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("picocli..", "org.flywaydb..", "org.h2..", "org.postgresql..")
        .check(PRODUCT);
  }

  @Test
  void theSolverIsUsedOnlyInItsOwnProcess() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..method.plan.search")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("com.google.ortools..", "..method.plan.search")
        .check(PRODUCT);
  }

  @Test
  void noPackageIsNamedForAKindOfClass() {
    noClasses()
        .should()
        .resideInAnyPackage("..util..", "..impl..", "..dto..", "..manager..")
        .check(PRODUCT);
  }

  @Test
  void everyPackageFitsOnAScreen() {
    assertThat(files().collect(groupingBy(JavaClass::getPackageName, counting())))
        .allSatisfy((name, files) -> assertThat(files).as(name).isLessThanOrEqualTo(A_SCREEN));
  }

  @Test
  void noTwoFilesShareAName() {
    assertThat(files().map(JavaClass::getSimpleName)).doesNotHaveDuplicates();
  }

  /** In the order; -1 for a library's. */
  private static int placeOf(String name) {
    return Iterables.indexOf(ORDER, each -> (name + ".").startsWith("org.gridpanel." + each + "."));
  }

  private static Stream<JavaClass> files() {
    return PRODUCT.stream()
        .filter(JavaClass::isTopLevelClass)
        .filter(each -> !each.getSimpleName().equals("package-info"));
  }

  private static List<String> in(String layer, String packages) {
    return Stream.of(packages.split(" ")).map(name -> layer + "." + name).toList();
  }

  private static String[] trees(List<String> names) {
    return names.stream().map(name -> "org.gridpanel." + name + "..").toArray(String[]::new);
  }
}
