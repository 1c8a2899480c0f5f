package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginsIT {
  @TempDir Path scratch;
  @TempDir Path plugins;

  @Test
  void theBuiltInBundlesResolveAndObeyTheirLaws() {
    JsonNode listing = Run.of("plugins --verify --format json").done().json();
    assertThat(listing.path("plugins"))
        .extracting(plugin -> plugin.path("name").asText())
        .containsExactly(
            "su2",
            "su3",
            "chain",
            "cubic",
            "square",
            "anderson",
            "dense-newton",
            "levenberg-marquardt",
            "newton",
            "coupled-cluster",
            "exact",
            "path-integral",
            "smeared");
    assertThat(listing.findValues("holds")).hasSizeGreaterThan(30).allMatch(JsonNode::asBoolean);
    assertThat(listing.path("failures")).isEmpty();
  }

  @Test
  void aMethodFromAPluginIsListedAndCompared() {
    Path examples = Run.HOME.resolve("examples/plugins");
    assertThat(Run.of("plugins --plugins", examples).done().out())
        .containsPattern("method +one-plaquette");
    String job = "compare --method coupled-cluster,one-plaquette --order 5 --x 0.1 --sector 0++";
    assertThat(Run.of(job + " --plugins", examples).done().out())
        .containsPattern("energy +-0.0133\\S+ +<?=? ?-0.013\\S+ +agree");
    assertThat(Run.of(job + " --lattice cubic --plugins", examples).err())
        .contains("one-plaquette takes a Lie group on a plane lattice");
  }

  @Test
  void aPluginFromPlainJavacWorksAndACopyOfItIsNoConflict() throws IOException {
    Files.copy(
        new PluginJar(scratch, PluginJar.U1).writeTo(plugins.resolve("mine.jar")),
        plugins.resolve("copy.jar"));
    Run run =
        Run.of("series --group mine --order 2 --exact --format json --plugins", plugins).done();
    assertThat(run.json().at("/energyPerPlaquette/2").asText()).isEqualTo("-1/2");
    assertThat(run.json().at("/plugins/0/version").asText()).isEqualTo("2.3.4");
    Run.of("series --group mine --order 2 --plugins", plugins.resolve("copy.jar")).done();
    assertThat(run.err()).isEmpty();
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          corrupt | corrupt or no jar | build or copy it again
          plain | a plain jar | add the manifest headers
          no import | Import-Package header does not name | add 'Import-Package
          no final newline | no final newline | end the manifest with a newline
          last header dropped | no Service-Component header | end the manifest with a newline
          new bytecode | needs Java 99 | --release 17
          api classes | own copy of the api classes | leave them out
          newer api | a copy of the api (version 9.0.0) | remove it
          needs newer api | (version>=9.0.0) | build it against api 1.3.0
          missing library | org.nowhere | embed other libraries
          no component | provides no gauge group | @Component
          constructor throws | IllegalStateException: boom | mend the plugin
          name throws | IllegalStateException: boom | mend the plugin
          same name | has one of that name | rename one or remove one
          """)
  void aFailureGetsOneLineAndTheOtherPluginsKeepWorking(String mistake, String cause, String remedy)
      throws IOException {
    Path jar = spoil(mistake).writeTo(plugins.resolve("spoiled.jar"));
    if (mistake.equals("corrupt")) {
      Files.write(jar, Arrays.copyOf(Files.readAllBytes(jar), 300));
    }
    Run run = Run.of("series --order 2 --exact --plugins", plugins).done();
    assertThat(run.err()).hasLineCount(1).contains("spoiled.jar", cause, remedy);
    assertThat(run.out()).contains("-4/3");
    Run listing = Run.of("plugins --verify --plugins", plugins);
    assertThat(listing.out()).contains("Failed bundles", cause);
    assertThat(listing.code()).isEqualTo(2);
  }

  private PluginJar spoil(String mistake) throws IOException {
    String boom = "throw new IllegalStateException(\"boom\");";
    PluginJar jar =
        new PluginJar(
            scratch,
            switch (mistake) {
              case "constructor throws" -> PluginJar.U1.replace("Mine() {", "Mine() {" + boom);
              case "name throws" -> PluginJar.U1.replace("return \"mine\";", boom);
              case "same name" -> PluginJar.U1.replace("\"mine\"", "\"SU(2)\"");
              default -> PluginJar.U1;
            });
    switch (mistake) {
      case "new bytecode" -> jar.entries.get("test/Mine.class")[7] = (byte) (44 + 99);
      case "api classes" -> jar.put("org/glueball/api/TraceAlgebra.class", "");
      case "no component" -> jar.entries.remove("OSGI-INF/plugin.xml");
      default -> jar.put("notes.txt", mistake);
    }
    String manifest = PluginJar.MANIFEST;
    return jar.put(
        JarFile.MANIFEST_NAME,
        switch (mistake) {
          case "plain" -> "Manifest-Version: 1.0\n";
          case "no import" -> manifest.replaceAll("Import.*\n", "");
          case "no final newline" -> manifest.strip();
          case "last header dropped" -> manifest.replaceAll("Service.*\n", "");
          case "newer api" ->
              "Bundle-SymbolicName: org.glueball.api\n"
                  + "Bundle-Version: 9.0.0\n"
                  + "Export-Package: org.glueball.api;version=9.0.0\n";
          case "needs newer api" -> manifest.strip() + ";version=9.0.0\n";
          case "missing library" -> manifest.strip() + ",org.nowhere\n";
          default -> manifest;
        });
  }

  @Test
  void aPluginThatBreaksALawYieldsNoNumber() throws IOException {
    new PluginJar(scratch, PluginJar.U1.replace("Ratio.of(0)", "Ratio.of(1)"))
        .writeTo(plugins.resolve("wrong.jar"));
    Run run = Run.of("spectrum --group mine --plugins", plugins);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .hasLineCount(1)
        .contains("wrong.jar", "the Fierz identity holds", "mend the plugin");
    assertThat(Run.of("plugins --verify --plugins", plugins).code()).isEqualTo(2);
  }

  @Test
  void aPluginThatThrowsMidwayIsBlamed() throws IOException {
    new PluginJar(scratch, PluginJar.U1.replace("weight.get(0);", "1 / (weight.get(0) - 2);"))
        .writeTo(plugins.resolve("late.jar"));
    Run run = Run.of("basis --group mine --order 2 --list --plugins", plugins);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("late.jar", "ArithmeticException");
  }

  @Test
  void aSolverThatThrowsDoesNotStopAComparison() throws IOException {
    String solver =
        """
        package test;
        import org.glueball.api.*;
        public class Mine implements SolverStrategy {
          public String name() { return "mine"; }
          public String description() { return "a test"; }
          public Solution solve(VacuumEquations e, double[] s, Settings t) { throw new IllegalStateException("boom"); }
        }
        """;
    new PluginJar(scratch, solver).writeTo(plugins.resolve("solver.jar"));
    assertThat(
            Run.of("compare --order 3 --x 1 --solver mine,newton --plugins", plugins).done().out())
        .containsPattern("mine +failed.*solver.jar.*boom")
        .containsPattern("newton +ok");
  }

  @Test
  void namesFromPluginsStayText() throws IOException {
    String name = "=cmd|<script>alert(1)</script>";
    new PluginJar(
            scratch,
            PluginJar.U1.replace("\"mine\"", '"' + name + '"').replace("\"q\"", "\"<img src=x>\""))
        .writeTo(plugins.resolve("odd.jar"));
    Path page = scratch.resolve("page.html");
    Run run =
        Run.of(
                "basis --order 1,2 --format csv --group",
                name,
                "--plugins",
                plugins,
                "--report",
                page)
            .done();
    assertThat(run.out().lines().skip(1)).isNotEmpty().allMatch(line -> line.matches("\"?'=cmd.*"));
    assertThat(Files.readString(page))
        .contains("&lt;script&gt;", "&lt;img")
        .doesNotContain("<script", "<img");
  }
}
