package org.glueball.launcher.spectrum;

import java.util.List;
import java.util.function.BiConsumer;
import org.apache.commons.math3.complex.Complex;
import org.glueball.analysis.Spectrum;
import org.glueball.api.UnitCell;
import org.glueball.engine.Amplitude;
import org.glueball.engine.Level;
import org.glueball.engine.State;
import org.glueball.method.Observable;
import org.glueball.output.Diagrams;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Text;
import org.glueball.report.Page;
import org.glueball.report.Picture;
import org.glueball.theory.Numerals;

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

  Eigenvectors(Spectrum spectrum, List<List<State>> states) {
    this.spectrum = spectrum;
    cell = spectrum.model().theory().lattice().unitCell();
    this.states = states;
  }

  /** What the names stand for. */
  List<JsonObject> functions() {
    return Json.list(
        spectrum.model().functions(),
        function ->
            Json.object("name", function.name())
                .with("order", function.order())
                .with("eps", function.electricEnergy())
                .with("imagesPerCell", function.imagesPerCell())
                .with("links", Diagrams.text(function.pattern(), cell)));
  }

  /** The coefficients of S. */
  JsonObject vacuum(int point) {
    JsonObject coefficients = Json.object();
    for (Amplitude amplitude : coefficients(point)) {
      coefficients.put(amplitude.function().name(), amplitude.components().get(0).getReal());
    }
    return coefficients;
  }

  /** The further fields of a level. */
  JsonObject json(int point, Observable.Gap gap) {
    State state =
        states.get(point).stream()
            .filter(one -> gap.equals(Observable.Gap.of(one.level().sector(), one.level().index())))
            .findFirst()
            .orElseThrow();
    JsonObject vector = Json.object();
    for (Amplitude amplitude : state.amplitudes()) {
      vector.put(
          amplitude.function().name(),
          Json.list(amplitude.components(), z -> List.of(z.getReal(), z.getImaginary())));
    }
    List<JsonObject> largest =
        Json.list(
            state.largest(SHOWN),
            amplitude ->
                Json.object("function", amplitude.function()).with("share", amplitude.share()));
    return Json.object("residual", state.residual())
        .with("largest", largest)
        .with("vector", vector);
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
      for (Amplitude amplitude : coefficients(point)) {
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
            amplitude.share());
      }
      for (State state : states.get(point)) {
        Level level = state.level();
        String momentum = Text.tuple(level.sector().momentum().fractions());
        for (Amplitude amplitude : state.amplitudes()) {
          for (int k = 0; k < amplitude.components().size(); k++) {
            Complex z = amplitude.components().get(k);
            grid.add(
                x,
                "F",
                level.sector(),
                momentum,
                level.index(),
                level.gap(),
                amplitude.function(),
                k,
                z.getReal(),
                z.getImaginary(),
                amplitude.share());
          }
        }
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

  void draw(Page page) {
    page.section("What the states are made of");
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
    return level.sector() + " level " + level.index() + Text.at(level.sector().momentum());
  }
}
