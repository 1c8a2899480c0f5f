package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.tools.ToolProvider;

/** A plugin made with plain javac and a handwritten manifest, to be spoiled one way at a time. */
final class PluginJar {
  static final String MANIFEST =
      """
      Manifest-Version: 1.0
      Bundle-ManifestVersion: 2
      Bundle-SymbolicName: test.plugin
      Bundle-Version: 2.3.4
      Service-Component: OSGI-INF/plugin.xml
      Import-Package: org.glueball.api
      """;

  static final String U1 =
      """
      package test;
      import static org.glueball.api.CayleyHamilton.term;
      import java.util.*;
      import org.glueball.api.*;
      public class Mine implements TraceAlgebra {
        public Mine() {}
        public String name() { return "mine"; }
        public String description() { return "a test"; }
        public int colours() { return 1; }
        public FierzIdentity fierz() { return new FierzIdentity(Ratio.of(1), Ratio.of(0)); }
        public CayleyHamilton cayleyHamilton() { return CayleyHamilton.of(term(1, 1), term(-1, 0, 1)); }
        public DefiningRepresentation definingRepresentation() {
          return new DefiningRepresentation(IntMatrix.of(new int[][] {{1}}), List.of());
        }
        public String irrepName(List<Integer> weight, int dimension) { return "q" + weight.get(0); }
      }
      """;

  static final Path API =
      Run.HOME
          .resolve("lib")
          .resolve(
              "glueball-api-"
                  + Run.HOME.getFileName().toString().replace("glueball-", "")
                  + ".jar");

  final Map<String, byte[]> entries = new LinkedHashMap<>();

  PluginJar(Path scratch, String source) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "source");
    Path file = Files.writeString(folder.resolve("Mine.java"), source);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "--release",
                    "17",
                    "-cp",
                    API.toString(),
                    "-d",
                    folder.toString(),
                    file.toString()))
        .isZero();
    String service = source.replaceAll("(?s).*implements (\\w+).*", "$1");
    put(JarFile.MANIFEST_NAME, MANIFEST);
    put(
        "OSGI-INF/plugin.xml",
        "<component name='test.Mine'><implementation class='test.Mine'/><service><provide"
            + " interface='org.glueball.api."
            + service
            + "'/></service></component>");
    entries.put("test/Mine.class", Files.readAllBytes(folder.resolve("test/Mine.class")));
  }

  PluginJar put(String name, String text) {
    entries.put(name, text.getBytes(StandardCharsets.UTF_8));
    return this;
  }

  Path writeTo(Path jar) throws IOException {
    Files.createDirectories(jar.getParent());
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return jar;
  }
}
