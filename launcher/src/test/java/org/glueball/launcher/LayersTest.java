package org.glueball.launcher;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Imports point one way. */
class LayersTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.glueball");
  private static final List<String> COMMANDS =
      List.of(
          "spectrum",
          "series",
          "potential",
          "simulate",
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
          List.of("sampling"),
          List.of("launcher.input"),
          List.of("launcher.output", "launcher.description"),
          List.of("launcher.host"),
          List.of("launcher.job", "launcher.report"),
          List.of("launcher.result"),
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

  @Test
  void internalPackagesFormNoCycle() {
    SlicesRuleDefinition.slices()
        .matching("org.glueball.internal.(*)..")
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }
}
