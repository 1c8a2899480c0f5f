package org.glueball.launcher.spectrum;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.glueball.analysis.Numerals;
import org.glueball.analysis.Spectrum;
import org.glueball.api.UnitCell;
import org.glueball.engine.Amplitude;
import org.glueball.engine.Level;
import org.glueball.engine.State;
import org.glueball.launcher.output.Diagrams;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.output.Text;
import org.glueball.launcher.report.Page;
import org.glueball.launcher.report.Picture;

/**
 * S and the eigenvectors of a spectrum, whole for scripts and by their largest components for
 * people.
 */
final class Eigenvectors {
  private static final int SHOWN = 4;
  private static final int MOST_PICTURES = 200;

  private final Spectrum spectrum;
  private final UnitCell cell;
  private final List<List<State>> states;

  Eigenvectors(Spectrum spectrum) {
    this.spectrum = spectrum;
    cell = spectrum.model().theory().lattice().unitCell();
    states = IntStream.range(0, spectrum.points().size()).mapToObj(spectrum::states).toList();
  }

  /** What the names stand for. */
  List<Map<String, Object>> functions() {
    return spectrum.model().functions().stream()
        .map(
            function ->
                Json.object(
                    "name",
                    function.name(),
                    "order",
                    function.order(),
                    "eps",
                    function.electricEnergy(),
                    "imagesPerCell",
                    function.imagesPerCell(),
                    "links",
                    Diagrams.text(function.pattern(), cell)))
        .toList();
  }

  void addTo(int point, Map<String, Object> fields, List<Map<String, Object>> levels) {
    Map<String, Object> coefficients = new LinkedHashMap<>();
    coefficients(point)
        .forEach(
            amplitude ->
                coefficients.put(
                    amplitude.function().name(), amplitude.components().get(0).getReal()));
    fields.put("coefficients", coefficients);
    for (int k = 0; k < levels.size(); k++) {
      State state = states.get(point).get(k);
      Map<String, Object> vector = new LinkedHashMap<>();
      state
          .amplitudes()
          .forEach(
              amplitude ->
                  vector.put(
                      amplitude.function().name(),
                      amplitude.components().stream()
                          .map(z -> List.of(z.getReal(), z.getImaginary()))
                          .toList()));
      levels
          .get(k)
          .putAll(
              Json.object(
                  "residual",
                  state.residual(),
                  "largest",
                  state.largest(SHOWN).stream()
                      .map(
                          amplitude ->
                              Json.object(
                                  "function", amplitude.function(), "share", amplitude.share()))
                      .toList(),
                  "vector",
                  vector));
    }
  }

  Grid grid() {
    Grid grid =
        new Grid(
            "x",
            "vector",
            "sector",
            "momentum",
            "index",
            "gap",
            "function",
            "component",
            "real",
            "imaginary",
            "share");
    for (int point = 0; point < states.size(); point++) {
      double x = spectrum.points().get(point).coupling().x();
      coefficients(point)
          .forEach(
              amplitude ->
                  grid.add(
                      x,
                      "S",
                      null,
                      null,
                      null,
                      null,
                      amplitude.function(),
                      0,
                      amplitude.components().get(0).getReal(),
                      0.0,
                      amplitude.share()));
      for (State state : states.get(point)) {
        Level level = state.level();
        state
            .amplitudes()
            .forEach(
                amplitude ->
                    IntStream.range(0, amplitude.components().size())
                        .forEach(
                            k ->
                                grid.add(
                                    x,
                                    "F",
                                    level.sector(),
                                    Text.tuple(level.sector().momentum().fractions()),
                                    level.index(),
                                    level.gap(),
                                    amplitude.function(),
                                    k,
                                    amplitude.components().get(k).getReal(),
                                    amplitude.components().get(k).getImaginary(),
                                    amplitude.share())));
      }
    }
    return grid;
  }

  Grid largest() {
    Grid grid = new Grid("x", "state", "function", "share", "links");
    for (int point = 0; point < states.size(); point++) {
      String x = Numerals.plain(spectrum.points().get(point).coupling().x());
      BiConsumer<String, List<Amplitude>> rows =
          (name, amplitudes) ->
              amplitudes.forEach(
                  amplitude ->
                      grid.add(
                          x,
                          name,
                          amplitude.function(),
                          Text.fixed(amplitude.share(), 3),
                          Diagrams.text(amplitude.function().pattern(), cell)));
      rows.accept("S", Amplitude.largest(coefficients(point), SHOWN));
      states.get(point).forEach(state -> rows.accept(name(state.level()), state.largest(SHOWN)));
    }
    return grid;
  }

  void report(Page page) {
    page.section("What the states are made of").table(largest());
    states.stream()
        .flatMap(List::stream)
        .flatMap(state -> state.largest(SHOWN).stream())
        .map(Amplitude::function)
        .distinct()
        .limit(MOST_PICTURES)
        .forEach(function -> page.picture(function.name(), Picture.of(function.pattern(), cell)));
  }

  private List<Amplitude> coefficients(int point) {
    return spectrum
        .points()
        .get(point)
        .solved()
        .map(solved -> solved.vacuum().coefficients())
        .orElse(List.of());
  }

  private static String name(Level level) {
    return level.sector()
        + " level "
        + level.index()
        + (level.sector().momentum().isAtRest()
            ? ""
            : " at " + Text.tuple(level.sector().momentum().fractions()));
  }
}
