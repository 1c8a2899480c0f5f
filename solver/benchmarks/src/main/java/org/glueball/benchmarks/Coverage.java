package org.glueball.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.glueball.analysis.LevelChoice;
import org.glueball.analysis.Quantity;
import org.glueball.analysis.Spectrum;
import org.glueball.analysis.SpectrumRequest;
import org.glueball.engine.CoupledCluster;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.method.Mark;
import org.glueball.method.Value;
import org.glueball.strategies.NewtonKrylov;

/**
 * Counts how often the uncertainties of low orders cover the published values of docs/values.csv.
 */
final class Coverage {
  /** Far beyond the reach of every truncation, following a branch only takes long. */
  private static final double LARGEST_X = 4;

  /** A row of the file. */
  private record Reference(
      String theory, double x, String quantity, Value value, boolean simulated) {}

  /** An estimate beside its reference. */
  private record Trial(Truncation.Kind kind, Value estimate, Reference reference) {
    /** A reference that is less certain than the estimate cannot test it. */
    boolean isDecisive() {
      return reference.value.error() <= estimate.error();
    }

    boolean isCovered() {
      return Math.abs(estimate.value() - reference.value.value()) < 2 * estimate.error();
    }
  }

  private final List<Trial> trials = new ArrayList<>();

  Coverage(Path values) throws IOException {
    List<Reference> references =
        Files.readAllLines(values).stream()
            .skip(1)
            .map(line -> line.split(",", 9))
            .filter(cells -> cells[6].equals("false"))
            .filter(cells -> cells[3].matches("energy|plaquette|gap \\S+"))
            .filter(cells -> Double.parseDouble(cells[2]) <= LARGEST_X)
            .map(
                cells ->
                    new Reference(
                        cells[0] + " " + cells[1],
                        Double.parseDouble(cells[2]),
                        cells[3],
                        Value.statistical(
                            Double.parseDouble(cells[4]), Double.parseDouble(cells[5])),
                        cells[7].equals("simulate")))
            .toList();
    for (Case chosen : Case.ALL) {
      Theory theory = chosen.theory();
      List<Reference> own =
          references.stream().filter(reference -> reference.theory.equals(chosen.name())).toList();
      Map<Truncation.Kind, Integer> highest =
          new EnumMap<>(
              Map.of(
                  Truncation.Kind.ADDITIVE,
                  chosen.routine() - 1,
                  Truncation.Kind.BALANCED,
                  chosen.balanced().get(0) - 2,
                  Truncation.Kind.PROJECTED,
                  chosen.routine() / 2));
      highest.forEach(
          (kind, order) -> {
            for (Optional<CoupledCluster> model =
                    Optional.of(theory.truncate(new Truncation(kind, order)));
                model.isPresent();
                model = model.get().orderBefore()) {
              compare(theory, model.get().truncation(), own);
            }
          });
    }
  }

  private void compare(Theory theory, Truncation truncation, List<Reference> references) {
    List<Double> couplings = references.stream().map(Reference::x).distinct().toList();
    String[] sectors =
        references.stream()
            .map(Reference::quantity)
            .filter(name -> name.startsWith("gap "))
            .map(name -> name.substring("gap ".length()))
            .distinct()
            .toArray(String[]::new);
    Spectrum spectrum =
        new SpectrumRequest(theory, truncation, new NewtonKrylov())
            .atX(couplings.stream().mapToDouble(x -> x).toArray())
            .levels(LevelChoice.atRest(theory, sectors))
            .compute();
    for (Reference reference : references) {
      spectrum
          .estimate(quantity(theory, reference.quantity), couplings.indexOf(reference.x))
          .ifPresent(estimate -> trials.add(new Trial(truncation.kind(), estimate, reference)));
    }
  }

  private static Quantity quantity(Theory theory, String name) {
    return switch (name) {
      case "energy" -> Quantity.ENERGY;
      case "plaquette" -> Quantity.PLAQUETTE;
      default -> Quantity.gap(theory.sector(name.substring("gap ".length())), 0);
    };
  }

  /** For several selections of the trials, whether each was covered. */
  Map<String, List<Boolean>> bySelection() {
    Map<String, Predicate<Trial>> selections = new LinkedHashMap<>();
    selections.put("all", trial -> true);
    Case.ALL.forEach(
        chosen ->
            selections.put(chosen.name(), trial -> trial.reference.theory.equals(chosen.name())));
    Arrays.stream(Truncation.Kind.values())
        .forEach(kind -> selections.put(kind.toString(), trial -> trial.kind == kind));
    selections.put("gaps", trial -> trial.reference.quantity.startsWith("gap"));
    selections.put("settled values", trial -> trial.estimate.is(Mark.SETTLED));
    selections.put("against the path integral", trial -> trial.reference.simulated);
    Map<String, List<Boolean>> outcomes = new LinkedHashMap<>();
    selections.forEach(
        (name, selection) ->
            outcomes.put(
                name,
                trials.stream()
                    .filter(selection.and(Trial::isDecisive))
                    .map(Trial::isCovered)
                    .toList()));
    return outcomes;
  }
}
