package org.glueball.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.glueball.input.Names;
import org.glueball.method.Value;
import org.glueball.theory.Convention;
import org.glueball.theory.GaugeTheory;

/** Results of other methods for one theory, from the resource literature.json. */
public final class Literature {
  private final JsonNode continuum;
  private final JsonNode masses;
  private final JsonNode sectors;
  private final JsonNode monteCarlo;

  private Literature(JsonNode lattice, String group) {
    continuum = lattice.path("continuum");
    masses = continuum.path("groups").path(group);
    sectors = continuum.path("sectors").path(group);
    monteCarlo = lattice.path("monteCarlo").path(group);
  }

  /**
   * Returns what is on record for a theory, which may be nothing. Other weights make another
   * theory.
   */
  public static Literature of(GaugeTheory theory) {
    String lattice = Convention.isPlain(theory) ? theory.lattice().name() : "";
    String group = theory.gaugeGroup().name();
    try (InputStream in = Literature.class.getResourceAsStream("literature.json")) {
      return new Literature(
          new ObjectMapper().readTree(in).path(Names.plain(lattice)), Names.plain(group));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the continuum ratio of a level's mass to that of the lightest scalar. */
  public Optional<Value> ratio(String sector, int index) {
    String state = continuum.path("states").path(sector).path(index).asText();
    Optional<Value> mass = measurement(masses.path(state), state);
    if (state.equals("0++")) {
      return mass.map(scalar -> Value.exact(1).by(scalar.method()));
    }
    return measurement(masses.path("0++"), state)
        .flatMap(scalar -> mass.map(found -> found.times(scalar, -1)));
  }

  /** Returns the continuum m/g^2 of a level, in two space dimensions. */
  public Optional<Value> mass(String sector, int index) {
    return ratio(sector, index)
        .flatMap(
            ratio ->
                measurement(masses.path("0++ over g^2"), "").map(scalar -> ratio.times(scalar, 1)));
  }

  /** Returns the continuum m/sqrt(sigma) of a level. */
  public Optional<Value> inStringUnits(String sector, int index) {
    String state = continuum.path("states").path(sector).path(index).asText();
    return measurement(sectors.path(sector), sector)
        .filter(lowest -> index == 0)
        .or(() -> measurement(masses.path(state), state));
  }

  /** Returns the continuum m/sqrt(sigma) of a J^PC, or of an excited state of it. */
  public Optional<Value> ofSpin(String spin, int index) {
    String state = spin + "*".repeat(index);
    return measurement(masses.path(state), state);
  }

  /** Returns the short citation of the continuum values. */
  public String label() {
    return continuum.path("label").asText();
  }

  /** Returns the continuum m/sqrt(sigma) of the lightest scalar. */
  public Optional<Value> scalarInStringUnits() {
    return measurement(masses.path("0++"), "0++");
  }

  /** Returns the continuum sqrt(sigma)/g^2, in two space dimensions. */
  public Optional<Value> rootTension() {
    return measurement(masses.path("root tension over g^2"), "");
  }

  /** Returns Monte Carlo energies per plaquette, by x. */
  public Map<Double, Value> energies() {
    return monteCarlo("energyPerSite", 1 / 1.5);
  }

  /** Returns Monte Carlo mean plaquettes, by x. */
  public Map<Double, Value> plaquettes() {
    return monteCarlo("plaquette", 1);
  }

  /** Returns the citations of what is on record. */
  public List<String> sources() {
    return Stream.of(masses.isMissingNode() ? masses : continuum, monteCarlo)
        .map(node -> node.path("source").asText())
        .filter(source -> !source.isEmpty())
        .toList();
  }

  /** The source has lambda = 3x. */
  private Map<Double, Value> monteCarlo(String quantity, double factor) {
    Map<Double, Value> values = new TreeMap<>();
    for (int k = 0; k < monteCarlo.path("lambda").size(); k++) {
      JsonNode pair = monteCarlo.path(quantity).path(k);
      values.put(
          monteCarlo.path("lambda").path(k).asDouble() / 3,
          value(pair).by(monteCarlo.path("label").asText()).times(factor));
    }
    return values;
  }

  private Optional<Value> measurement(JsonNode pair, String state) {
    return pair.isArray() ? Optional.of(value(pair).by(state + " " + label())) : Optional.empty();
  }

  private static Value value(JsonNode pair) {
    return Value.statistical(pair.path(0).asDouble(), pair.path(1).asDouble());
  }
}
