package org.glueball.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/**
 * One run of the program as a user starts it.
 *
 * @param peakBytes the resident memory's high-water mark; 0 where the system has no /proc
 */
record WholeRun(double seconds, long peakBytes, long unknowns, long terms, long tableBytes) {

  /** The vacuum and the lowest scalar at one coupling. */
  static WholeRun of(String program, Case theory, int order, double x, String... more)
      throws IOException, InterruptedException {

    List<String> command =
        new ArrayList<>(
            List.of(
                program,
                "spectrum",
                "--group",
                theory.group().name(),
                "--lattice",
                theory.lattice().name(),
                "--order",
                String.valueOf(order),
                "--x",
                String.valueOf(x),
                "--sector",
                "0++",
                "--format",
                "json"));
    command.addAll(List.of(more));
    return of(command);
  }

  /** Any command that prints JSON. */
  static WholeRun of(List<String> command) throws IOException, InterruptedException {
    Path output = Files.createTempFile("glueball-benchmark", ".json");
    try {
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(command)
              .redirectOutput(output.toFile())
              .redirectError(ProcessBuilder.Redirect.INHERIT)
              .start();
      long peak = 0;
      while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
        peak = Math.max(peak, highWaterMark(process));
      }
      double seconds = (System.nanoTime() - start) / 1e9;
      if (process.exitValue() != 0) {
        throw new IOException(command + " ended with exit code " + process.exitValue());
      }
      JsonNode result = new ObjectMapper().readTree(output.toFile());
      return new WholeRun(
          seconds,
          peak,
          result.path("unknowns").asLong(),
          result.path("terms").asLong(),
          result.path("tableBytes").asLong());
    } finally {
      Files.delete(output);
    }
  }

  private static long highWaterMark(Process process) {
    try {
      return Files.readAllLines(Path.of("/proc", String.valueOf(process.pid()), "status")).stream()
          .filter(line -> line.startsWith("VmHWM"))
          .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException gone) {
      return 0;
    }
  }
}
