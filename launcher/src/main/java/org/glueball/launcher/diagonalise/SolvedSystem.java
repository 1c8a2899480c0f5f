package org.glueball.launcher.diagonalise;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.glueball.analysis.Coupling;
import org.glueball.finite.FiniteSector;
import org.glueball.finite.FiniteSystem;
import org.glueball.finite.FiniteVacuum;
import org.glueball.finite.Shape;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Option;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.result.PointFields;

/** What one finite system gave at each coupling. */
record SolvedSystem(
    Shape shape,
    double cutoff,
    List<String> irreps,
    long states,
    Map<Integer, List<String>> links,
    List<Point> points) {
  /** Smaller amplitudes are zero by symmetry, or below the precision. */
  private static final double NEGLIGIBLE = 1e-9;

  /** The vectors are empty unless they were asked for. */
  record Point(
      Coupling coupling,
      double energy,
      double plaquette,
      double residual,
      Map<String, Complex> vector,
      List<Level> levels) {
    Optional<Double> scalarGap() {
      return levels.stream().filter(Level::scalar).map(Level::gap).findFirst();
    }
  }

  record Level(
      FiniteSector sector, boolean scalar, int index, double gap, Map<String, Complex> vector) {}

  static SolvedSystem of(FiniteSystem system, List<FiniteSector> sectors, Calculation calculation) {
    boolean vectors = calculation.job().options().has(Option.VECTORS);
    List<Point> points =
        calculation.couplings().stream()
            .map(
                coupling -> {
                  FiniteVacuum vacuum = system.vacuum(coupling.x());
                  List<Level> levels =
                      sectors.stream()
                          .flatMap(
                              sector -> vacuum.levels(sector, calculation.job().levels()).stream())
                          .map(
                              level ->
                                  new Level(
                                      level.sector(),
                                      system.isScalar(level.sector()),
                                      level.index(),
                                      level.gap(),
                                      vectors ? significant(level.amplitudes()) : Map.of()))
                          .toList();
                  return new Point(
                      coupling,
                      vacuum.energyPerPlaquette(),
                      vacuum.plaquette(),
                      vacuum.residual(),
                      vectors ? significant(vacuum.amplitudes()) : Map.of(),
                      levels);
                })
            .toList();
    return new SolvedSystem(
        system.shape(),
        system.cutoff(),
        system.irreps(),
        system.states(),
        vectors ? system.links() : Map.of(),
        points);
  }

  private static Map<String, Complex> significant(Map<String, Complex> amplitudes) {
    amplitudes.values().removeIf(amplitude -> amplitude.abs() < NEGLIGIBLE);
    return amplitudes;
  }

  Map<String, Object> json() {
    return Json.object(
        "size",
        shape.cells(),
        "open",
        shape.open(),
        "cutoff",
        cutoff,
        "irreps",
        irreps,
        "states",
        states,
        "links",
        links.isEmpty() ? null : List.copyOf(links.values()),
        "points",
        points.stream().map(SolvedSystem::json).toList());
  }

  private static Map<String, Object> json(Point point) {
    Map<String, Object> json = fields(point);
    json.putAll(
        Json.object(
            "vector",
            json(point.vector()),
            "levels",
            point.levels().stream()
                .map(
                    level -> {
                      Map<String, Object> fields = fields(point, level);
                      fields.putAll(Json.object("vector", json(level.vector())));
                      return fields;
                    })
                .toList()));
    return json;
  }

  static Map<String, Object> fields(Point point) {
    Map<String, Object> fields = PointFields.of(point.coupling(), "ok", null);
    fields.putAll(
        Json.object(
            "energyPerPlaquette",
            point.energy(),
            "plaquette",
            point.plaquette(),
            "residual",
            point.residual()));
    return fields;
  }

  static Map<String, Object> fields(Point point, Level level) {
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
        0.0,
        "mass",
        point.coupling().mass(level.gap()));
  }

  private static Optional<Map<String, Object>> json(Map<String, Complex> vector) {
    Map<String, Object> json = new LinkedHashMap<>();
    vector.forEach(
        (state, amplitude) ->
            json.put(state, List.of(amplitude.getReal(), amplitude.getImaginary())));
    return Optional.of(json).filter(all -> !all.isEmpty());
  }
}
