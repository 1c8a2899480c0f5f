package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only real processes can show: signals, a shared cache, and a small heap. */
@DisabledOnOs(OS.WINDOWS)
class ProcessIT {
  private static final String JOB =
      "spectrum --group su3 --order 6 --x 1 --sector 0++ --format json";
  private static final String EXPECTED = Run.of(JOB).done().out();

  @TempDir Path cache;

  private long shards() throws IOException {
    try (Stream<Path> tables = Files.list(cache)) {
      return tables
          .flatMap(table -> Stream.of(table.toFile().list()))
          .filter(name -> name.matches("shard-\\d+\\.part"))
          .count();
    }
  }

  @Tag("slow")
  @Test
  void afterAKillTheSameCommandGivesTheSameResult() throws IOException, InterruptedException {
    Process victim = Run.script(Run.HOME, JOB, "--threads", 1, "--cache", cache).start();
    while (shards() < 3 && victim.isAlive()) {
      Thread.sleep(1);
    }
    victim.destroyForcibly().waitFor();
    long kept = shards();

    Run resumed = Run.of(JOB, "--cache", cache).done();
    assertThat(resumed.out()).isEqualTo(EXPECTED);
    assertThat(resumed.err()).isEmpty();
    assertThat(kept).isBetween(3L, shards() - 1);
  }

  @Tag("slow")
  @Test
  void twoProcessesShareACache() throws IOException, InterruptedException {
    Process one = Run.script(Run.HOME, JOB, "--cache", cache).start();
    Process other = Run.script(Run.HOME, JOB, "--cache", cache).start();
    assertThat(List.of(Run.of(one), Run.of(other), Run.of(JOB, "--cache", cache)))
        .containsOnly(new Run(0, EXPECTED, ""));
  }

  @Tag("slow")
  @Test
  void aStoredTableMayBeLargerThanTheHeap() throws IOException, InterruptedException {
    ProcessBuilder small =
        Run.script(
            Run.HOME,
            "spectrum --group su3 --order 7 --x 0.25 --sector 0++ --format json --cache",
            cache);
    small.environment().put("GLUEBALL_OPTS", "-Xmx800m");
    assertThat(Run.of(small.start()).done().json().path("tableBytes").asLong())
        .isGreaterThan(1_000_000_000);
  }

  @Tag("slow")
  @Test
  void aSmallHeapIsRefusedWithoutATrace() throws IOException, InterruptedException {
    ProcessBuilder small = Run.script(Run.HOME, "spectrum --order 9 --x 1 --sector 0++ --no-cache");
    small.environment().put("GLUEBALL_OPTS", "-Xmx150m");
    Run run = Run.of(small.start());
    assertThat(run.code()).isEqualTo(4);
    assertThat(run.err()).hasLineCount(1).contains("highest order that would fit is 7");
  }

  private static Run shell(String command, Path folder) throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", command).directory(folder.toFile());
    builder.environment().put("INSTALLATION", Run.HOME.toString());
    return Run.of(builder.start());
  }

  @Tag("slow")
  @Test
  void aLocaleWithOtherDigitsResolvesTheBundles() throws IOException, InterruptedException {
    assertThat(
            shell(
                    "GLUEBALL_OPTS='-Duser.language=ar -Duser.country=EG'"
                        + " \"$INSTALLATION/bin/glueball\" series --order 2 --exact",
                    cache)
                .done()
                .out())
        .contains("-4/3");
  }

  @EnabledOnOs(OS.LINUX)
  @Tag("slow")
  @Test
  void anAsciiLocaleStillOpensOtherLettersAndAColonIsNamed()
      throws IOException, InterruptedException {
    String script =
        """
        name=$(printf 'Sch\\303\\274tte')
        trap 'cd "$OLDPWD"; rm -r "$name"' EXIT
        mkdir "$name" && cd "$name" && cp -R "$INSTALLATION" install && echo 'order: 3' > job.yaml
        LC_ALL=C HOME=$PWD install/bin/glueball run job.yaml --x 1 --output out.csv && cat out.csv
        mv install a:b && a:b/bin/glueball plugins
        """;
    Run run = shell(script, cache);
    assertThat(run.out()).contains("A1+");
    assertThat(run.err().lines().filter(line -> line.startsWith("glueball:")))
        .singleElement()
        .asString()
        .contains("a path with a colon");
  }

  @Tag("slow")
  @Test
  void outputToADescriptorKeepsTheLog() throws IOException, InterruptedException {
    Run run =
        shell(
            "echo earlier > log; for name in /dev/stdout /dev/fd/3; do"
                + " \"$INSTALLATION/bin/glueball\" basis --order 1 --output $name >> log 3>> log;"
                + " done; cat log",
            cache);
    assertThat(run.done().out())
        .startsWith("earlier\n")
        .containsPattern("(?s)functionsPerCell.*functionsPerCell");
  }
}
