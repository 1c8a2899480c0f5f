package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Imports point one way. Maven's modules keep the methods apart; these rules hold within and above
 * them.
 */
class LayersTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.glueball");
  private static final List<String> METHODS = List.of("engine", "sampling", "finite", "smeared");

  /**
   * From the bottom up. A layer may use those before it; packages that share one may not use each
   * other.
   */
  private static final List<String> LAYERS =
      List.of(
          "input",
          "output description",
          "report",
          "result",
          "launcher.host",
          "launcher.option",
          "launcher.job",
          "launcher.command",
          "launcher.spectrum launcher.series launcher.simulate launcher.exact launcher.basis"
              + " launcher.compare launcher.manage");

  private static DescribedPredicate<JavaClass> in(String packages) {
    return JavaClass.Predicates.resideInAnyPackage(
        Stream.of(packages.split(" "))
            .map(name -> "org.glueball." + name + "..")
            .toArray(String[]::new));
  }

  private static DescribedPredicate<JavaClass> inModule(List<String> names) {
    return DescribedPredicate.describe(
        "in " + names,
        type ->
            type.getSource()
                .map(source -> source.getUri().toString())
                .filter(
                    uri ->
                        names.stream()
                            .anyMatch(
                                name ->
                                    uri.contains("/glueball-" + name + "-")
                                        || uri.contains("/solver/" + folder(name) + "/")))
                .isPresent());
  }

  private static String folder(String artifact) {
    return Map.of("engine", "coupled-cluster", "sampling", "path-integral", "finite", "exact")
        .getOrDefault(artifact, artifact);
  }

  /** A rule fails too if either of its sides is empty. */
  private static void forbid(
      DescribedPredicate<JavaClass> users, DescribedPredicate<JavaClass> used) {
    assertThat(CLASSES.that(used)).as(used.getDescription()).isNotEmpty();
    ArchRuleDefinition.noClasses().that(users).should().dependOnClassesThat(used).check(CLASSES);
  }

  @Test
  void noPackageUsesItsOwnLayerOrAHigherOne() {
    for (int layer = 0; layer < LAYERS.size(); layer++) {
      String above = String.join(" ", LAYERS.subList(layer, LAYERS.size()));
      for (String name : LAYERS.get(layer).split(" ")) {
        forbid(
            in(name),
            in(above)
                .or(JavaClass.Predicates.resideInAPackage("org.glueball.launcher"))
                .and(DescribedPredicate.not(in(name))));
      }
    }
  }

  @Test
  void noMethodUsesAnotherAndNothingBelowThemUsesOne() {
    for (String method : METHODS) {
      List<String> others =
          Stream.concat(METHODS.stream(), Stream.of("theory", "model", "fields", "descriptions"))
              .filter(other -> !other.equals(method))
              .toList();
      forbid(inModule(others), inModule(List.of(method)));
    }
  }

  @Test
  void theWritersAndTheLimitsNameNoMethod() {
    forbid(in("output report result limit"), inModule(METHODS));
  }

  @Test
  void theHostDrawsAndWritesNoResult() {
    forbid(in("launcher.host"), in("report result"));
  }

  @Test
  void theLauncherUsesOnlyWhatAnyProgramMay() {
    forbid(
        in("launcher output report result"),
        in("internal sampling.internal smeared.internal gauge lattice strategies"));
  }

  @Test
  void updatesAndObservablesKnowNeitherEachOtherNorStorage() {
    forbid(
        in("internal.update"),
        in("internal.observable internal.statistics internal.chain internal.store"));
    forbid(in("internal.observable"), in("internal.update internal.chain internal.store"));
    forbid(
        in("internal.statistics"),
        in(
            "internal.kernel internal.field internal.action internal.observable internal.chain"
                + " internal.store"));
  }

  @Test
  void onePackageUsesTheVectorModule() {
    ArchRuleDefinition.noClasses()
        .that(DescribedPredicate.not(in("internal.vector")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("jdk.incubator..", "org.glueball.internal.vector..")
        .check(CLASSES);
  }

  @Test
  void theSamplerKnowsNothingOfTheMigration() {
    forbid(
        DescribedPredicate.not(
            in("sampling.internal.migration")
                .or(JavaClass.Predicates.simpleName("SimulationRequest"))),
        in("sampling.internal.migration"));
  }

  @Test
  void internalPackagesFormNoCycle() {
    SlicesRuleDefinition.slices()
        .matching("org.glueball.internal.(*)..")
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }

  @Test
  void noPackageHasMoreThan25Files() {
    Map<String, Long> files =
        CLASSES.stream()
            .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
            .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));
    assertThat(files)
        .allSatisfy((name, count) -> assertThat(count).as(name).isLessThanOrEqualTo(25));
  }
}
