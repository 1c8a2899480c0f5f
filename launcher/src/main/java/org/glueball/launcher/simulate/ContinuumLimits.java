package org.glueball.launcher.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glueball.analysis.Measurement;
import org.glueball.analysis.Numerals;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.output.Sheet;
import org.glueball.launcher.output.Text;
import org.glueball.method.Observable.Gap;
import org.glueball.sampling.ContinuumFit;
import org.glueball.sampling.ContinuumLevel;
import org.glueball.sampling.ContinuumSpectrum;
import org.glueball.sampling.SimulatedPoint;

/** The continuum limits of a scan, as fields, rows, tables and warnings. */
record ContinuumLimits(
    Theory theory,
    List<SimulatedPoint> points,
    List<ContinuumFit> fits,
    ContinuumSpectrum spectrum) {
  private static final double UNLIKELY = 0.01;

  static ContinuumLimits of(Theory theory, List<SimulatedPoint> points) {
    return new ContinuumLimits(
        theory, points, ContinuumFit.of(theory, points), ContinuumSpectrum.of(theory, points));
  }

  /** An excited level has a star for each below it. */
  static String name(Sector sector, int index) {
    return Gap.of(sector, index).which();
  }

  Map<String, Object> json() {
    return Json.object(
        "continuum",
        Json.listIfAny(fits, this::json),
        "continuumLevels",
        Json.listIfAny(spectrum.levels(), this::json),
        "glueballs",
        Json.listIfAny(spectrum.glueballs(), this::json));
  }

  private Map<String, Object> json(ContinuumFit fit) {
    Map<String, Object> json =
        Json.object(
            "sector",
            fit.sector(),
            "massOverG2",
            fit.limit().value(),
            "error",
            fit.limit().error(),
            "slope",
            fit.slope());
    json.putAll(
        Json.object(
            "chiSquare",
            fit.chiSquare(),
            "degreesOfFreedom",
            fit.degreesOfFreedom(),
            "probability",
            fit.probability()));
    return json;
  }

  private Map<String, Object> json(ContinuumLevel level) {
    Map<String, Object> json =
        Json.object("sector", level.sector(), "index", level.index(), "spin", spectrum.spin(level));
    json.putAll(json(level.limit()));
    json.putAll(
        Json.object(
            "slope",
            level.slope(),
            "chiSquare",
            level.chiSquare(),
            "degreesOfFreedom",
            level.degreesOfFreedom()));
    json.putAll(
        Json.object(
            "probability",
            level.probability(),
            "x",
            Json.list(level.points(), ContinuumLevel.Point::x)));
    return json;
  }

  private Map<String, Object> json(ContinuumSpectrum.Glueball glueball) {
    Map<String, Object> json =
        Json.object(
            "spin",
            glueball.spin(),
            "sectors",
            Json.list(glueball.levels(), ContinuumLevel::sector));
    json.putAll(json(glueball.massOverRootTension()));
    return json;
  }

  private static Map<String, Object> json(Measurement mass) {
    return Json.object(
        "massOverRootTension", mass.value(), "massOverRootTensionError", mass.error());
  }

  /** Adds the limits to the rows of a CSV file, at g^2 = 0. */
  void addTo(Grid grid) {
    fits.forEach(fit -> addTo(grid, "massOverG2", fit.sector().name(), fit.limit()));
    spectrum
        .levels()
        .forEach(
            level ->
                addTo(
                    grid,
                    "massOverRootTension",
                    name(level.sector(), level.index()),
                    level.limit()));
  }

  private static void addTo(Grid grid, String quantity, String which, Measurement limit) {
    grid.add(null, 0.0, null, "ok", null, quantity, which, limit.value(), limit.error(), false);
  }

  void addTo(Sheet sheet) {
    Grid inG2 = new Grid("sector", "m/g^2", "slope", "chi^2", "degrees of freedom", "probability");
    for (ContinuumFit fit : fits) {
      inG2.add(
          fit.sector(),
          Text.measured(fit.limit()),
          Text.fixed(fit.slope(), 2),
          Text.fixed(fit.chiSquare(), 1),
          fit.degreesOfFreedom(),
          Text.fixed(fit.probability(), 2));
    }
    Grid inTension =
        new Grid(
            "sector",
            "level",
            "J^PC",
            "m/sqrt(sigma)",
            "slope",
            "chi^2",
            "degrees of freedom",
            "probability",
            "from x");
    for (ContinuumLevel level : spectrum.levels()) {
      String coarsest = Numerals.plain(level.points().get(level.points().size() - 1).x());
      inTension.add(
          level.sector(),
          level.index(),
          spectrum.spin(level).orElse(""),
          Text.measured(level.limit()),
          Text.fixed(level.slope(), 1),
          Text.fixed(level.chiSquare(), 1),
          level.degreesOfFreedom(),
          Text.fixed(level.probability(), 2),
          coarsest);
    }
    Grid glueballs = new Grid("J^PC", "m/sqrt(sigma)", "sectors");
    for (ContinuumSpectrum.Glueball glueball : spectrum.glueballs()) {
      glueballs.add(
          glueball.spin(),
          Text.measured(glueball.massOverRootTension()),
          Text.joined(Json.list(glueball.levels(), ContinuumLevel::sector), ", "));
    }
    sheet
        .table("Continuum limit, from a line in g^2", inG2)
        .table("Continuum limit, from a line in sigma a^2", inTension)
        .table("Glueballs in the continuum, where the sectors of a spin meet", glueballs);
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    ContinuumFit.advice(theory, points).or(spectrum::advice).ifPresent(warnings::add);
    fits.stream()
        .filter(fit -> fit.probability() < UNLIKELY)
        .forEach(fit -> warnings.add(offLine(fit.sector().name(), "g^2")));
    List<ContinuumLevel> tensor = new ArrayList<>();
    for (ContinuumLevel level : spectrum.levels()) {
      if (level.probability() < UNLIKELY) {
        warnings.add(offLine(name(level.sector(), level.index()), "sigma a^2"));
      }
      if (level.index() == 0 && theory.lowestSpin(level.sector()).equals(Optional.of("2++"))) {
        tensor.add(level);
      }
    }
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
}
