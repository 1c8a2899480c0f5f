package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Imports point one way. */
class LayersTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.glueball");
  private static final String INTERNAL = "org.glueball.internal.";
  private static final List<String> GROUND =
      List.of("numeric", "store", "group", "lattice", "symmetry", "invariant", "hamiltonian");
  private static final List<List<String>> METHODS =
      List.of(
          List.of("basis", "site", "character", "table", "sector", "vacuum", "series"),
          List.of(
              "kernel", "vector", "field", "update", "observable", "statistics", "chain", "legacy"),
          List.of("network"));
  private static final List<String> COMMANDS =
      List.of(
          "spectrum",
          "series",
          "potential",
          "simulate",
          "diagonalise",
          "evolve",
          "basis",
          "dmap",
          "compare",
          "plugins",
          "cache");

  /**
   * From the bottom up. A layer may use those before it; packages that share one may not use each
   * other.
   */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("api"),
          List.of("internal"),
          List.of("engine"),
          List.of("analysis"),
          List.of("sampling", "finite"),
          List.of("method"),
          List.of("precision"),
          List.of("input"),
          List.of("output", "description"),
          List.of("report"),
          List.of("result"),
          List.of("launcher.host"),
          List.of("launcher.option"),
          List.of("launcher.job"),
          List.of("launcher.command"),
          List.of("launcher.precise", "launcher.exact"),
          COMMANDS.stream().map(command -> "launcher." + command).toList());

  @Test
  void noPackageUsesItsOwnLayerOrAHigherOne() {
    for (int layer = 0; layer < LAYERS.size(); layer++) {
      for (String name : LAYERS.get(layer)) {
        String[] forbidden =
            Stream.concat(
                    Stream.of("org.glueball.launcher"),
                    LAYERS.stream()
                        .skip(layer)
                        .flatMap(List::stream)
                        .filter(other -> !other.equals(name))
                        .map(other -> "org.glueball." + other + ".."))
                .toArray(String[]::new);
        ArchRuleDefinition.noClasses()
            .that()
            .resideInAPackage("org.glueball." + name + "..")
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(forbidden)
            .check(CLASSES);
      }
    }
  }

  @Test
  void theHostDrawsAndWritesNoResult() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAPackage("org.glueball.launcher.host..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.glueball.report..", "org.glueball.result..")
        .check(CLASSES);
  }

  @Test
  void theLauncherUsesOnlyWhatAnyProgramMay() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAPackage("org.glueball.launcher..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.glueball.internal..",
            "org.glueball.gauge..",
            "org.glueball.lattice..",
            "org.glueball.strategies..")
        .check(CLASSES);
  }

  /** The ground floor knows no method, and no method knows another. */
  @Test
  void eachMethodStandsOnTheGroundAlone() {
    Set<String> all =
        CLASSES.stream()
            .map(JavaClass::getPackageName)
            .filter(name -> name.startsWith(INTERNAL))
            .map(name -> name.substring(INTERNAL.length()))
            .collect(Collectors.toSet());
    assertThat(all)
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(GROUND.stream(), METHODS.stream().flatMap(List::stream)).toList());
    forbid(GROUND, METHODS.stream().flatMap(List::stream).toList());
    METHODS.forEach(
        method ->
            forbid(
                method,
                METHODS.stream()
                    .filter(other -> !other.equals(method))
                    .flatMap(List::stream)
                    .toList()));
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAnyPackage("org.glueball.sampling", "org.glueball.finite")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(internal(METHODS.get(0)))
        .check(CLASSES);
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAPackage("org.glueball.sampling")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(CoupledCluster|Truncation|Vacuum)")
        .check(CLASSES);
  }

  @Test
  void updatesAndObservablesKnowNeitherEachOtherNorStorage() {
    forbid(List.of("update"), List.of("observable", "statistics", "chain", "store"));
    forbid(List.of("observable"), List.of("update", "chain", "store"));
    forbid(List.of("statistics"), List.of("kernel", "field", "observable", "chain", "store"));
  }

  @Test
  void onePackageUsesTheVectorModuleAndOneClassTheOldChains() {
    ArchRuleDefinition.noClasses()
        .that()
        .resideOutsideOfPackage(INTERNAL + "vector")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("jdk.incubator..", INTERNAL + "vector")
        .check(CLASSES);
    ArchRuleDefinition.noClasses()
        .that()
        .resideOutsideOfPackage(INTERNAL + "legacy")
        .and()
        .doNotHaveSimpleName("LegacyAnswer")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(INTERNAL + "legacy")
        .check(CLASSES);
  }

  private static void forbid(List<String> users, List<String> used) {
    ArchRuleDefinition.noClasses()
        .that()
        .resideInAnyPackage(internal(users))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(internal(used))
        .check(CLASSES);
  }

  private static String[] internal(List<String> names) {
    return names.stream().map(name -> INTERNAL + name).toArray(String[]::new);
  }

  @Test
  void internalPackagesFormNoCycle() {
    SlicesRuleDefinition.slices()
        .matching("org.glueball.internal.(*)..")
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }
}
