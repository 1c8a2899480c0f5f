package org.glueball.launcher.command;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.glueball.engine.Level;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.output.Text;
import org.glueball.launcher.report.Page;
import org.jspecify.annotations.Nullable;

/** A spectrum as JSON, text and CSV. */
record SpectrumResult(Spectrum spectrum) implements Result {
  private static final List<String> POINT_FIELDS =
      List.of(
          "x",
          "g2",
          "beta",
          "status",
          "energyPerPlaquette",
          "energyChange",
          "plaquette",
          "plaquetteChange",
          "residual");
  private static final List<String> LEVEL_FIELDS =
      List.of(
          "sector", "index", "degeneracy", "gap", "gapImaginary", "gapChange", "mass", "unshifted");

  @Override
  public Map<String, Object> json() {
    List<Map<String, Object>> points = new ArrayList<>();
    for (int k = 0; k < spectrum.points().size(); k++) {
      int index = k;
      Map<String, Object> point = fields(k);
      spectrum
          .points()
          .get(k)
          .solved()
          .ifPresent(
              solved ->
                  point.put(
                      "levels",
                      solved.levels().stream().map(level -> fields(index, level)).toList()));
      points.add(point);
    }
    return spectrum
        .setup()
        .json(
            "unknowns",
            spectrum.unknowns(),
            "terms",
            spectrum.terms(),
            "tableBytes",
            spectrum.tableBytes(),
            "points",
            points,
            "scaling",
            Json.object(
                "criterion",
                ScalingWindow.CRITERION,
                "windows",
                ScalingWindow.of(spectrum).stream().map(ScalingWindow::json).toList()));
  }

  private Map<String, Object> fields(int k) {
    Point point = spectrum.points().get(k);
    Map<String, Object> fields =
        Json.object(
            "x",
            point.coupling().x(),
            "g2",
            point.coupling().g2(),
            "beta",
            point.coupling().beta(),
            "status",
            point.status(),
            "message",
            point.message());
    point
        .solved()
        .ifPresent(
            solved ->
                fields.putAll(
                    Json.object(
                        "energyPerPlaquette",
                        solved.energy(),
                        "energyChange",
                        spectrum.change(Quantity.ENERGY, k, 0),
                        "plaquette",
                        solved.plaquette(),
                        "plaquetteChange",
                        spectrum.change(Quantity.PLAQUETTE, k, 0),
                        "residual",
                        solved.residual())));
    return fields;
  }

  private Map<String, Object> fields(int k, Level level) {
    return Json.object(
        "sector",
        level.sector(),
        "momentum",
        level.sector().momentum().fractions(),
        "index",
        level.index(),
        "degeneracy",
        level.sector().degeneracy(),
        "gap",
        level.gap(),
        "gapImaginary",
        level.gapImaginary(),
        "gapChange",
        change(k, level),
        "mass",
        spectrum.points().get(k).coupling().mass(level.gap()),
        "unshifted",
        level.unshifted());
  }

  private @Nullable Double change(int k, Level level) {
    return spectrum.change(Quantity.gap(level.sector(), level.index()), k, 0);
  }

  private List<Level> levels(int k) {
    return spectrum.points().get(k).solved().map(Point.Solved::levels).orElse(List.of());
  }

  @Override
  public Grid grid() {
    Grid grid =
        new Grid(
            Stream.of(POINT_FIELDS, LEVEL_FIELDS, List.of("p1", "p2", "p3"))
                .flatMap(List::stream)
                .toList());
    for (int k = 0; k < spectrum.points().size(); k++) {
      Object[] point = POINT_FIELDS.stream().map(fields(k)::get).toArray();
      if (levels(k).isEmpty()) {
        grid.add(point);
      }
      for (Level level : levels(k)) {
        grid.add(
            Stream.of(
                    point,
                    LEVEL_FIELDS.stream().map(fields(k, level)::get).toArray(),
                    level.sector().momentum().fractions().toArray())
                .flatMap(Arrays::stream)
                .toArray());
      }
    }
    return grid;
  }

  @Override
  public String text() {
    StringBuilder text =
        new StringBuilder(spectrum.setup().heading())
            .append("Vacuum, per plaquette\n")
            .append(vacuumTable().text());
    Grid levels = levelTable();
    if (!levels.cells().isEmpty()) {
      text.append("\nLevels\n").append(levels.text());
    }
    List<ScalingWindow> windows = ScalingWindow.of(spectrum);
    if (!windows.isEmpty() && spectrum.points().size() > 2) {
      Grid grid = new Grid("quantity", "value", "spread", "window");
      windows.forEach(
          window ->
              grid.add(
                  Stream.concat(Stream.of(window.quantity()), window.cells().stream()).toArray()));
      text.append("\nScaling\n").append(grid.text()).append(Text.wrapped(ScalingWindow.CRITERION));
    }
    return text.append('\n').append(Text.wrapped(footnote())).toString();
  }

  String footnote() {
    return spectrum.unknowns()
        + " unknowns, "
        + spectrum.terms()
        + " terms, solved by "
        + spectrum.setup().solvers().get(0).installed().name()
        + ". A change is from the order before; it measures the truncation, and is no error bar.";
  }

  Grid vacuumTable() {
    Grid grid =
        new Grid(
            "x", "g^2", "beta", "energy", "change", "plaquette", "change", "residual", "status");
    for (int k = 0; k < spectrum.points().size(); k++) {
      Point point = spectrum.points().get(k);
      Optional<Point.Solved> solved = point.solved();
      grid.add(
          Text.plain(point.coupling().x()),
          Text.fixed(point.coupling().g2(), 4),
          Text.fixed(point.coupling().beta(), 4),
          Text.fixed(solved.map(Point.Solved::energy).orElse(null), 8),
          Text.change(spectrum.change(Quantity.ENERGY, k, 0)),
          Text.fixed(solved.map(Point.Solved::plaquette).orElse(null), 6),
          Text.change(spectrum.change(Quantity.PLAQUETTE, k, 0)),
          solved.map(vacuum -> Text.format("%.0e", vacuum.residual())).orElse(""),
          point.status()
              + solved
                  .map(
                      vacuum ->
                          Math.abs(vacuum.plaquette()) > 1
                              ? ", but a plaquette above 1 is unphysical"
                              : "")
                  .orElse(": " + point.message()));
    }
    return grid;
  }

  Grid levelTable() {
    Grid grid =
        new Grid("x", "momentum", "sector", "level", "states", "gap", "change", "mass", "note");
    for (int k = 0; k < spectrum.points().size(); k++) {
      Coupling coupling = spectrum.points().get(k).coupling();
      for (Level level : levels(k)) {
        String note =
            level.gapImaginary() != 0
                ? Text.format("complex: %+.6fi", level.gapImaginary())
                : level.unshifted()
                    ? "still at its x = 0 value"
                    : level.gap() < 0 ? "negative: unphysical" : "";
        grid.add(
            Text.plain(coupling.x()),
            Text.tuple(level.sector().momentum().fractions()),
            level.sector(),
            level.index(),
            level.sector().degeneracy(),
            Text.fixed(level.gap(), 6),
            Text.change(change(k, level)),
            Text.fixed(coupling.mass(level.gap()), 6),
            note);
      }
    }
    return grid;
  }

  @Override
  public void report(Page page) {
    new SpectrumReport(spectrum, page).write();
    page.section("Numbers").paragraph(footnote()).table(vacuumTable()).table(levelTable());
  }

  @Override
  public List<String> problems() {
    return spectrum.scans().get(0).problems();
  }
}
