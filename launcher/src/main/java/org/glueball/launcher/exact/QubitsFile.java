package org.glueball.launcher.exact;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.glueball.analysis.Coupling;
import org.glueball.finite.FiniteOperator;
import org.glueball.finite.FiniteString;
import org.glueball.finite.FiniteSystem;
import org.glueball.finite.Qubits;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.OutputFile;
import org.glueball.output.Text;
import org.glueball.result.Job;
import org.glueball.theory.Numerals;

/** The file {@code qubits.json} of an export. */
final class QubitsFile {
  private static final String NAME = "qubits.json";
  private static final String FORMAT = "Glueball qubits";
  private static final int VERSION = 1;

  /** The most characters in the list of states. */
  private static final double LONGEST_LIST = 1e8;

  private final Job job;
  private final FiniteSystem system;
  private final Optional<FiniteString> string;
  private final Qubits qubits;

  /** Builds the strings, so that too many are refused before anything is written. */
  QubitsFile(Job job, FiniteSystem system, Optional<FiniteString> string) {
    this.job = job;
    this.system = system;
    this.string = string;
    qubits = string.map(FiniteString::qubits).orElseGet(system::qubits);
  }

  JsonObject counts() {
    return Json.object("count", qubits.count())
        .with("strings", qubits.strings())
        .with("largestWeight", qubits.largestWeight());
  }

  /** Returns those counts as a sentence. */
  static String inWords(Object counts) {
    return counts instanceof JsonObject fields
        ? Text.format(
            "The export has %s qubits and %s Pauli strings, whose largest weight is %s.",
            fields.values().toArray())
        : "";
  }

  void write(Path folder, boolean withStates, Consumer<String> notices) throws IOException {
    boolean listed =
        withStates
            && (double) string.map(FiniteString::states).orElseGet(system::states) * qubits.count()
                <= LONGEST_LIST;
    if (withStates && !listed) {
      notices.accept(
          NAME + " has no list of states, which would take over " + Numerals.bytes(LONGEST_LIST));
    }
    JsonObject operators = Json.object();
    qubits
        .operators()
        .forEach(
            (name, strings) ->
                operators.put(
                    name,
                    Json.list(
                        strings.entrySet(), entry -> List.of(entry.getKey(), entry.getValue()))));
    JsonObject document =
        Json.object("format", FORMAT)
            .with("formatVersion", VERSION)
            .with("qubits", qubits.count())
            .with("registers", Json.list(qubits.registers(), QubitsFile::json))
            .with("links", system.geometry().links())
            .with("hamiltonians", Json.list(job.couplings(), this::factors))
            .with("operators", operators)
            .with(
                "states",
                listed ? string.map(FiniteString::bitStrings).orElseGet(system::bitStrings) : null);
    Files.createDirectories(folder);
    OutputFile.write(
        folder.resolve(NAME),
        out -> out.write(Json.print(document).getBytes(StandardCharsets.UTF_8)));
  }

  /** Returns the factor of each operator in the H of a coupling, in the units of the result. */
  private JsonObject factors(Coupling coupling) {
    FiniteOperator hamiltonian =
        FiniteOperator.hamiltonian(coupling).times(job.conventions().unit().orElse(1.0));
    JsonObject factors =
        Json.object("electric", hamiltonian.electric())
            .with("magnetic", hamiltonian.magnetic())
            .with("hopping", hamiltonian.hopping())
            .with("mass", hamiltonian.mass())
            .with("field", hamiltonian.field());
    factors.keySet().retainAll(qubits.operators().keySet());
    return factors.with(
        "identity",
        hamiltonian.background() == 0 ? null : hamiltonian.background() * qubits.unitFluxEnergy());
  }

  private static JsonObject json(Qubits.Register register) {
    JsonObject values = Json.object();
    register.values().forEach((code, name) -> values.put(String.valueOf(code), name));
    return Json.object("name", register.name())
        .with("qubits", register.qubits())
        .with("values", values);
  }

  /**
   * That of an earlier export would not fit the new matrices. A file of that name from elsewhere is
   * left alone.
   */
  static void removeIfStale(Path folder) throws IOException {
    Path file = folder.resolve(NAME);
    if (Files.isRegularFile(file)) {
      try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
        if (lines.limit(2).noneMatch(line -> line.contains(FORMAT))) {
          return;
        }
      }
      Files.delete(file);
    }
  }
}
