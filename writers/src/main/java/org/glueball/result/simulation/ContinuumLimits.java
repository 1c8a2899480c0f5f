package org.glueball.result.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.glueball.analysis.Measurement;
import org.glueball.analysis.Numerals;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.method.Observable.Gap;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.output.Text;
import org.glueball.report.Literature;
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

  JsonObject json() {
    return Json.object("continuum", Json.listIfAny(fits, this::json))
        .with("continuumLevels", Json.listIfAny(spectrum.levels(), this::json))
        .with("glueballs", Json.listIfAny(spectrum.glueballs(), this::json));
  }

  private JsonObject json(ContinuumFit fit) {
    return Json.object("sector", fit.sector())
        .with("massOverG2", fit.limit().value())
        .with("error", fit.limit().error())
        .with("slope", fit.slope())
        .with("chiSquare", fit.chiSquare())
        .with("degreesOfFreedom", fit.degreesOfFreedom())
        .with("probability", fit.probability());
  }

  private JsonObject json(ContinuumLevel level) {
    return Json.object("sector", level.sector())
        .with("index", level.index())
        .with("spin", spectrum.spin(level))
        .with(json(level.limit()))
        .with("slope", level.slope())
        .with("chiSquare", level.chiSquare())
        .with("degreesOfFreedom", level.degreesOfFreedom())
        .with("probability", level.probability())
        .with("x", Json.list(level.points(), ContinuumLevel.Point::x));
  }

  private JsonObject json(ContinuumSpectrum.Glueball glueball) {
    return Json.object("spin", glueball.spin())
        .with("sectors", Json.list(glueball.levels(), ContinuumLevel::sector))
        .with(json(glueball.massOverRootTension()));
  }

  private static JsonObject json(Measurement mass) {
    return Json.object("massOverRootTension", mass.value())
        .with("massOverRootTensionError", mass.error());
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
            "from x",
            "Euclidean");
    Literature literature = Literature.of(theory);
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
          coarsest,
          literature
              .inStringUnits(level.sector().name(), level.index())
              .map(mass -> Text.measured(mass.measurement()))
              .orElse(""));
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
        .table("Glueballs in the continuum, where the levels decide the spin", glueballs);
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
