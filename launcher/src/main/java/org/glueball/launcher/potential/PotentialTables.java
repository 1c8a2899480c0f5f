package org.glueball.launcher.potential;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.glueball.analysis.Convention;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Estimate;
import org.glueball.analysis.Numerals;
import org.glueball.analysis.Outcome;
import org.glueball.analysis.Quantity;
import org.glueball.analysis.Spectrum;
import org.glueball.analysis.StringTension;
import org.glueball.analysis.Uncertainty;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Text;
import org.glueball.launcher.result.PointFields;

/** The potential for people: its tables, how far it holds, and what would answer the rest. */
record PotentialTables(Calculation calculation, Spectrum spectrum) {
  /**
   * The ratios to the tension, for which the force at the longest distance stands; they exist in
   * two dimensions only.
   */
  Map<String, Quantity> stringUnits() {
    Map<String, Quantity> quantities = new LinkedHashMap<>();
    longestForce()
        .ifPresent(
            distance -> {
              quantities.put("rootTensionOverG2", Quantity.rootTension(distance));
              quantities.put(
                  "scalarOverRootTension",
                  Quantity.massInStringUnits(spectrum.choice().sectors().get(0), distance));
            });
    return quantities;
  }

  Optional<Integer> longestForce() {
    return spectrum.distances().stream()
        .filter(distance -> spectrum.distances().contains(distance + 1))
        .reduce(Math::max)
        .filter(
            distance ->
                calculation.theory().dimension() == 2
                    && calculation.theory().lattice().couplingRelation().isPresent()
                    && Convention.isPlain(calculation.theory()));
  }

  Grid table() {
    Grid grid = new Grid("x", "R", "V(R)", "+-", "V(R+1)-V(R)", "+-", "note");
    for (int k = 0; k < spectrum.points().size(); k++) {
      Outcome outcome = spectrum.points().get(k);
      for (int distance : spectrum.distances()) {
        Optional<Estimate> energy = spectrum.estimate(Quantity.potential(distance), k);
        Optional<Estimate> force = spectrum.estimate(Quantity.force(distance), k);
        grid.add(
            Numerals.plain(outcome.coupling().x()),
            distance,
            PointFields.value(energy, 6),
            PointFields.uncertainty(energy, 6),
            PointFields.value(force, 6),
            PointFields.uncertainty(force, 6),
            energy
                .map(found -> found.settled() ? "settled" : "")
                .orElse(
                    outcome.solved().isPresent()
                        ? "complex or negative at this order"
                        : outcome.status()));
      }
    }
    return grid;
  }

  Grid ratios() {
    Grid grid = new Grid("x", "sqrt(sigma)/g^2", "+-", "m(0++)/sqrt(sigma)", "+-");
    for (int k : stringUnits().isEmpty() ? List.<Integer>of() : spectrum.ascending()) {
      List<Optional<Estimate>> found =
          stringUnits().values().stream().map(quantity -> spectrum.estimate(quantity, k)).toList();
      if (found.get(0).isPresent()) {
        grid.add(
            Numerals.plain(spectrum.points().get(k).coupling().x()),
            PointFields.value(found.get(0), 4),
            PointFields.uncertainty(found.get(0), 4),
            PointFields.value(found.get(1), 4),
            PointFields.uncertainty(found.get(1), 4));
      }
    }
    return grid;
  }

  /** Why a point has no tension though it has a force. */
  List<String> shortStrings() {
    return longestForce().stream()
        .flatMap(
            distance ->
                spectrum.ascending().stream()
                    .flatMap(point -> spectrum.points().get(point).solved().stream())
                    .flatMap(
                        solved ->
                            StringTension.at(solved, distance)
                                .filter(tension -> !tension.isLongEnough())
                                .map(
                                    tension ->
                                        "at x = "
                                            + Numerals.plain(solved.coupling().x())
                                            + ", "
                                            + tension.advice())
                                .stream()))
        .toList();
  }

  String ratiosHeading() {
    return "Lattice values in units of the string, with the force at R = "
        + longestForce().orElse(0)
        + " for its tension";
  }

  Optional<String> simulateCommand(int point) {
    Coupling coupling = spectrum.points().get(point).coupling();
    return coupling.x() == 0
            || spectrum.longestSettledString(point) == Collections.max(spectrum.distances())
        ? Optional.empty()
        : Optional.of(
            calculation.simulateCommand(
                coupling,
                " --sector "
                    + Text.shellWord(spectrum.choice().sectors().get(0).name())
                    + " --distance "
                    + spectrum.distances().stream()
                        .map(String::valueOf)
                        .collect(Collectors.joining(","))));
  }

  String reliability() {
    Map<Integer, Double> from = new LinkedHashMap<>();
    spectrum.ascending().stream()
        .filter(point -> simulateCommand(point).isPresent())
        .forEach(
            point ->
                from.putIfAbsent(
                    spectrum.longestSettledString(point),
                    spectrum.points().get(point).coupling().x()));
    return from.entrySet().stream()
            .map(
                entry ->
                    "At x = "
                        + Numerals.plain(entry.getValue())
                        + (entry.getKey() == 0
                            ? " not even the shortest string is settled. "
                            : " strings longer than " + entry.getKey() + " are not settled. "))
            .collect(Collectors.joining())
        + "The functions of this order reach only a few plaquettes along a string, so a force that"
        + " no longer changes with R shows that reach, and not the tension of a rough string. "
        + Uncertainty.RULE;
  }

  List<String> commands() {
    return spectrum.ascending().stream()
        .flatMap(
            point ->
                simulateCommand(point).stream()
                    .map(
                        command ->
                            command
                                + "  # not settled: "
                                + spectrum.distances().stream()
                                    .filter(
                                        distance ->
                                            spectrum
                                                .estimate(Quantity.potential(distance), point)
                                                .filter(Estimate::settled)
                                                .isEmpty())
                                    .map(distance -> "V(" + distance + ")")
                                    .collect(Collectors.joining(", "))))
        .toList();
  }
}
