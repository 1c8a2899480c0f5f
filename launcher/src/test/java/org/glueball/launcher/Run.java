package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The outcome of a command, run in this JVM on the assembled installation's real bundles. */
record Run(int code, String out, String err) {
  static final Path HOME = Path.of(System.getProperty("glueball.home"));

  /** Splits a line at spaces; further arguments are taken whole. Nothing is cached unless asked. */
  static Run of(String line, Object... more) {
    List<String> arguments = new ArrayList<>(List.of(line.split(" ")));
    Stream.of(more).map(String::valueOf).forEach(arguments::add);
    if (line.matches(
            "(spectrum|series|potential|simulate|diagonalise|evolve|basis|dmap|compare|run).*")
        && !arguments.contains("--cache")) {
      arguments.add("--no-cache");
    }
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    return new Run(
        Main.run(arguments, new PrintWriter(out), new PrintWriter(err)),
        out.toString(),
        err.toString());
  }

  /** Starts the installation's script in a process of its own. */
  static ProcessBuilder script(Path home, String line, Object... more) {
    return new ProcessBuilder(
        Stream.of(
                Stream.of(home.resolve("bin/glueball")),
                Stream.of(line.split(" ")),
                Stream.of(more))
            .flatMap(part -> part)
            .map(String::valueOf)
            .toList());
  }

  static Run of(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  Run done() {
    assertThat(code).as(err).isZero();
    return this;
  }

  JsonNode json() {
    try {
      return new ObjectMapper().readTree(out);
    } catch (JsonProcessingException e) {
      throw new AssertionError("stdout is not JSON: " + out + err, e);
    }
  }
}
