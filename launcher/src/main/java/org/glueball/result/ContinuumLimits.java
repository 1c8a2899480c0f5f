package org.glueball.result;

import org.glueball.limit.ContinuumFit;
import org.glueball.limit.ContinuumLevel;
import org.glueball.limit.ContinuumLine;
import org.glueball.limit.ContinuumSpectrum;
import org.glueball.method.Value;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.output.Text;
import org.glueball.report.Literature;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.Numerals;

/** The continuum limits of a scan, as fields, rows and tables. */
public record ContinuumLimits(GaugeTheory theory, ContinuumSpectrum spectrum) {
  public JsonObject json() {
    return Json.object("continuum", Json.listIfAny(spectrum.fits(), this::json))
        .with("continuumLevels", Json.listIfAny(spectrum.levels(), this::json))
        .with("glueballs", Json.listIfAny(spectrum.glueballs(), this::json));
  }

  private JsonObject json(ContinuumFit fit) {
    Value limit = fit.line().limit();
    return Json.object("sector", fit.sector())
        .with("massOverG2", limit.value())
        .with("error", limit.error())
        .with(json(fit.line()));
  }

  private static JsonObject json(ContinuumLine line) {
    return Json.object("slope", line.slope())
        .with("chiSquare", line.chiSquare())
        .with("degreesOfFreedom", line.degreesOfFreedom())
        .with("probability", line.probability());
  }

  private JsonObject json(ContinuumLevel level) {
    return Json.object("sector", level.sector())
        .with("index", level.index())
        .with("spin", spectrum.spin(level))
        .with(json(level.limit()))
        .with(json(level.line()))
        .with("x", Json.list(level.points(), ContinuumLevel.Point::x));
  }

  private JsonObject json(ContinuumSpectrum.Glueball glueball) {
    return Json.object("spin", glueball.spin())
        .with("sectors", Json.list(glueball.levels(), ContinuumLevel::sector))
        .with(json(glueball.massOverRootTension()));
  }

  private static JsonObject json(Value mass) {
    return Json.object("massOverRootTension", mass.value())
        .with("massOverRootTensionError", mass.error());
  }

  /** Adds the limits to the rows of a CSV file, at g^2 = 0. */
  public void addTo(Grid grid) {
    spectrum
        .fits()
        .forEach(fit -> addTo(grid, "massOverG2", fit.sector().name(), fit.line().limit()));
    spectrum
        .levels()
        .forEach(level -> addTo(grid, "massOverRootTension", level.name(), level.limit()));
  }

  private static void addTo(Grid grid, String quantity, String which, Value limit) {
    grid.add(null, 0.0, null, "ok", null, quantity, which, limit.value(), limit.error(), false);
  }

  public void addTo(Sheet sheet) {
    Grid inG2 = new Grid("sector", "m/g^2", "slope", "chi^2", "degrees of freedom", "probability");
    spectrum
        .fits()
        .forEach(fit -> inG2.addFields(cells(fit.line(), "m/g^2", 2).with("sector", fit.sector())));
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
      inTension.addFields(
          cells(level.line(), "m/sqrt(sigma)", 1)
              .with("sector", level.sector())
              .with("level", level.index())
              .with("J^PC", spectrum.spin(level))
              .with("from x", coarsest)
              .with(
                  "Euclidean",
                  literature
                      .inStringUnits(level.sector().name(), level.index())
                      .map(Text::measured)));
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

  private static JsonObject cells(ContinuumLine line, String head, int decimalsOfSlope) {
    return Json.object(head, Text.measured(line.limit()))
        .with("slope", Text.fixed(line.slope(), decimalsOfSlope))
        .with("chi^2", Text.fixed(line.chiSquare(), 1))
        .with("degrees of freedom", line.degreesOfFreedom())
        .with("probability", Text.fixed(line.probability(), 2));
  }
}
