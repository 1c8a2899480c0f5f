package org.glueball.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the installed program with Spark added, in processes of its own and on loopback only. */
@Tag("spark")
class SparkIT {
  private static final Path HOME = Path.of(System.getProperty("glueball.home"));
  private static final Path SPARK = Path.of("target/spark").toAbsolutePath();
  private static final String JOB =
      "spectrum --group su3 --order 5 --x 1 --sector 0++,0-- --format json";

  @TempDir Path folder;

  private record Outcome(int code, String out, String err) {}

  private Process start(String line, Object... more) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.of(
                    Stream.of(HOME.resolve("bin/glueball")),
                    Stream.of(line.split(" ")),
                    Stream.of(more))
                .flatMap(part -> part)
                .map(String::valueOf)
                .toList());
    builder
        .environment()
        .putAll(Map.of("GLUEBALL_SPARK", SPARK.toString(), "SPARK_LOCAL_IP", "127.0.0.1"));
    return builder
        .redirectOutput(folder.resolve("out").toFile())
        .redirectError(folder.resolve("err").toFile())
        .start();
  }

  private Outcome finish(Process process) throws IOException, InterruptedException {
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("the program ends").isTrue();
      return new Outcome(
          process.exitValue(),
          Files.readString(folder.resolve("out")),
          // Lines of progress follow the clock.
          Files.readString(folder.resolve("err")).replaceAll(".*% done\n", ""));
    } finally {
      process.destroyForcibly();
    }
  }

  private List<Path> shards(Path cache) throws IOException {
    try (Stream<Path> tables = Files.list(Files.createDirectories(cache))) {
      return tables
          .flatMap(
              table ->
                  Stream.of(table.toFile().list())
                      .filter(name -> name.matches("shard-\\d+\\.part"))
                      .map(table::resolve))
          .sorted()
          .toList();
    }
  }

  private static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  @Test
  void sparkFinishesALocalTableWithTheSameBytes() throws IOException, InterruptedException {
    Path cache = folder.resolve("cache");
    Outcome local = finish(start(JOB, "--cache", cache));
    assertThat(local.code()).isZero();
    Map<Path, byte[]> removed = new HashMap<>();
    for (Path shard : shards(cache).subList(2, 12)) {
      removed.put(shard, Files.readAllBytes(shard));
      Files.delete(shard);
    }
    assertThat(finish(start(JOB, "--cache", cache, "--spark", "local[2]"))).isEqualTo(local);
    removed.forEach((shard, bytes) -> assertThat(shard).hasBinaryContent(bytes));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "simulate --x 0.5 --size 4 --precision 0.2 --sector A1+",
        "spectrum --truncation smeared --order 1 --size 4 --x 0.5 --momentum 1/4",
        "simulate --x 0.5 --size 4 --precision 0.2 --sector A1+ --momentum 1/4 --temperature 1",
        "series --order 5 --tension",
        "spectrum --truncation balanced --order 8 --x 0.5"
      })
  void describedAndWeightedTheoriesGiveTheSameBytes(String command)
      throws IOException, InterruptedException {
    String job = command + " --weight links.rungs=2 --format json --no-cache --lattice";
    Path ladder = Path.of("../../examples/plugins/descriptions/ladder.yaml");
    Outcome local = finish(start(job, ladder));
    assertThat(local.code()).as(local.err()).isZero();
    assertThat(finish(start(job, ladder, "--spark", "local[2]"))).isEqualTo(local);
  }

  @Test
  void aMisspelledMasterIsRefused() throws IOException, InterruptedException {
    Outcome outcome = finish(start(JOB, "--no-cache", "--spark", "local[0]"));
    assertThat(outcome.code()).isEqualTo(2);
    assertThat(outcome.err()).hasLineCount(1).contains("is no Spark master");
  }

  @Tag("slow")
  @Test
  void aMasterThatStopsGivesAnErrorAndFinishedShardsAreKept()
      throws IOException, InterruptedException {
    Path cache = folder.resolve("cache");
    String job = "spectrum --order 8 --x 1 --sector 0++ --format json";
    int port = freePort();
    String url = "spark://127.0.0.1:" + port;
    Process master = daemon("master.Master", "--port", String.valueOf(port));
    Process worker =
        daemon(
            "worker.Worker",
            "--cores",
            "1",
            "--memory",
            "1g",
            "--work-dir",
            folder.resolve("work").toString(),
            url);
    Process client;
    try {
      while (!Master.parse(url).answers() && master.isAlive()) {
        Thread.sleep(200);
      }
      client = start(job, "--cache", cache, "--spark", url);
      for (int wait = 0; wait < 6000 && shards(cache).size() < 2 && client.isAlive(); wait++) {
        Thread.sleep(20);
      }
    } finally {
      List<ProcessHandle> executors = worker.descendants().toList();
      master.destroyForcibly();
      worker.destroyForcibly();
      executors.forEach(ProcessHandle::destroyForcibly);
    }
    Outcome lost = finish(client);
    assertThat(lost.err()).contains("can no longer be reached", "are kept");
    assertThat(lost.code()).isEqualTo(2);
    assertThat(shards(cache)).hasSizeGreaterThan(1);
    assertThat(finish(start(job, "--cache", cache, "--spark", url)).err())
        .hasLineCount(1)
        .contains("cannot be reached");
    assertThat(finish(start(job, "--cache", cache))).isEqualTo(finish(start(job, "--no-cache")));
  }

  private Process daemon(String type, String... arguments) throws IOException {
    Path jars = folder.resolve("jars");
    if (!Files.exists(jars)) {
      // A cluster has Spark's jars only; Glueball's must travel by themselves.
      Files.createDirectory(jars);
      for (String name : SPARK.toFile().list((parent, file) -> !file.startsWith("glueball"))) {
        Files.createSymbolicLink(jars.resolve(name), SPARK.resolve(name));
      }
      Files.createFile(folder.resolve("RELEASE"));
    }
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                jars + "/*",
                "-Dspark.master.rest.enabled=false",
                "org.apache.spark.deploy." + type,
                "--host",
                "127.0.0.1",
                "--webui-port",
                "0"));
    command.addAll(List.of(arguments));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve(type + ".log").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                folder.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "127.0.0.1"));
    return builder.start();
  }
}
