package org.glueball.launcher.simulate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Numerals;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Text;
import org.glueball.launcher.report.Page;
import org.glueball.launcher.result.PointFields;
import org.glueball.launcher.result.Result;
import org.glueball.sampling.BinnedArray;
import org.glueball.sampling.ContinuumFit;
import org.glueball.sampling.ContinuumLevel;
import org.glueball.sampling.ContinuumSpectrum;
import org.glueball.sampling.SimulatedPoint;

/** The points of a simulation in every form of output. */
final class SimulationResult implements Result {
  static final String OUT_OF_REACH = "out-of-reach";

  /** That of the names and shapes of the arrays. */
  private static final int DATA_VERSION = 1;

  private static final String FOOTNOTE =
      "Brackets hold the error in the last digits. With several steps, every number is extrapolated"
          + " in step^2. An upper bound is an energy whose signal was lost before a fit had"
          + " support, or whose operators miss the lightest state of strong coupling. The mass is"
          + " (g^2/2) gap; the physical a m is the gap over the speed of light.";

  private final Calculation calculation;
  private final Theory theory;
  private final Map<Coupling, SimulatedPoint> byCoupling;
  private final Map<Coupling, String> failures;
  private final List<SimulatedPoint> points;
  private final List<ContinuumFit> fits;
  private final ContinuumSpectrum spectrum;

  SimulationResult(
      Calculation calculation,
      Map<Coupling, SimulatedPoint> byCoupling,
      Map<Coupling, String> failures) {
    this.calculation = calculation;
    this.byCoupling = byCoupling;
    this.failures = failures;
    theory = calculation.theory();
    points =
        calculation.couplings().stream()
            .distinct()
            .flatMap(coupling -> Stream.ofNullable(byCoupling.get(coupling)))
            .toList();
    fits = ContinuumFit.of(theory, points);
    spectrum = ContinuumSpectrum.of(theory, points);
  }

  @Override
  public Map<String, Object> json() {
    SimulationFields fields =
        new SimulationFields(theory, scalar(), !calculation.job().distances().isEmpty());
    return calculation.json(
        "points",
        calculation.couplings().stream()
            .map(
                coupling ->
                    Optional.ofNullable(byCoupling.get(coupling))
                        .map(fields::of)
                        .orElseGet(
                            () -> PointFields.of(coupling, OUT_OF_REACH, failures.get(coupling))))
            .toList(),
        "continuum",
        fits.isEmpty() ? null : fits.stream().map(SimulationFields::of).toList(),
        "continuumLevels",
        spectrum.levels().isEmpty()
            ? null
            : spectrum.levels().stream()
                .map(level -> SimulationFields.of(level, spectrum))
                .toList(),
        "glueballs",
        spectrum.glueballs().isEmpty()
            ? null
            : spectrum.glueballs().stream().map(SimulationFields::of).toList());
  }

  @Override
  public Map<String, BinnedArray> arrays() {
    Map<String, BinnedArray> arrays =
        new LinkedHashMap<>(Map.of("formatVersion", BinnedArray.of(DATA_VERSION)));
    for (SimulatedPoint point : points) {
      String prefix = "point" + calculation.couplings().indexOf(point.coupling()) + "/";
      arrays.put(prefix + "x", BinnedArray.of(point.coupling().x()));
      point
          .details()
          .ifPresent(
              details -> details.bins().forEach((name, array) -> arrays.put(prefix + name, array)));
    }
    return arrays;
  }

  @Override
  public Grid grid() {
    Grid grid = SimulationRows.of(points);
    failures
        .keySet()
        .forEach(coupling -> grid.add(coupling.x(), coupling.g2(), coupling.beta(), OUT_OF_REACH));
    fits.forEach(
        fit ->
            grid.add(
                null,
                0.0,
                null,
                "ok",
                null,
                "massOverG2",
                fit.sector(),
                fit.limit().value(),
                fit.limit().error(),
                false));
    spectrum
        .levels()
        .forEach(
            level ->
                grid.add(
                    null,
                    0.0,
                    null,
                    "ok",
                    null,
                    "massOverRootTension",
                    SimulationRows.name(level.sector(), level.index()),
                    level.limit().value(),
                    level.limit().error(),
                    false));
    return grid;
  }

  private Sector scalar() {
    return theory.sectors(theory.atRest()).stream()
        .filter(Sector::isScalar)
        .findFirst()
        .orElseThrow();
  }

  @Override
  public String text() {
    return calculation.heading()
        + new SimulationTables(theory, points, fits, spectrum)
            .byHeading(failures.keySet(), scalar()).entrySet().stream()
                .map(table -> table.getValue().section(table.getKey()))
                .collect(Collectors.joining())
                .stripLeading()
        + "\n"
        + Text.wrapped(FOOTNOTE);
  }

  @Override
  public void report(Page page) {
    page.title(calculation.title())
        .paragraph(String.join(". ", calculation.conventions()) + ".")
        .paragraph(FOOTNOTE + " Upper bounds are drawn hollow.");
    new ContinuumCharts(theory, points, fits, spectrum).draw(page);
    new SimulationCharts(theory, points).draw(page, scalar());
    points.forEach(point -> new EvidenceCharts(point).draw(page));
    new SimulationTables(theory, points, fits, spectrum)
        .byHeading(failures.keySet(), scalar())
        .forEach((heading, grid) -> page.section(heading).table(grid));
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    for (SimulatedPoint point : points) {
      warnings.addAll(point.warnings());
      point
          .tensionAdvice(theory)
          .ifPresent(
              advice ->
                  warnings.add("at x = " + Numerals.plain(point.coupling().x()) + ", " + advice));
    }
    ContinuumFit.advice(theory, points).or(spectrum::advice).ifPresent(warnings::add);
    fits.stream()
        .filter(fit -> fit.probability() < 0.01)
        .forEach(fit -> warnings.add(offLine(fit.sector().name(), "g^2")));
    spectrum.levels().stream()
        .filter(level -> level.probability() < 0.01)
        .forEach(
            level ->
                warnings.add(
                    offLine(SimulationRows.name(level.sector(), level.index()), "sigma a^2")));
    List<ContinuumLevel> tensor =
        spectrum.levels().stream()
            .filter(
                level ->
                    level.index() == 0
                        && theory.lowestSpin(level.sector()).equals(Optional.of("2++")))
            .toList();
    if (tensor.size() == 2 && !tensor.get(0).meets(tensor.get(1))) {
      warnings.add(
          tensor.get(0).sector()
              + " and "
              + tensor.get(1).sector()
              + " must meet in the continuum and do not, so neither limit is reliable");
    }
    return warnings;
  }

  private static String offLine(String level, String variable) {
    return "the masses of "
        + level
        + " do not lie on a line in "
        + variable
        + ", so its continuum limit is unreliable; leave out the strongest couplings";
  }

  @Override
  public List<String> problems() {
    return List.copyOf(failures.values());
  }
}
