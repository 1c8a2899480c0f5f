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
import org.glueball.analysis.Convention;
import org.glueball.analysis.Measurement;
import org.glueball.engine.Theory;
import org.glueball.input.Names;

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
  public static Literature of(Theory theory) {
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
  public Optional<Published> ratio(String sector, int index) {
    String state = continuum.path("states").path(sector).path(index).asText();
    Optional<Published> mass = measurement(masses.path(state), state);
    if (state.equals("0++")) {
      return mass.map(scalar -> new Published(scalar.label(), new Measurement(1, 0)));
    }
    return measurement(masses.path("0++"), state)
        .flatMap(scalar -> mass.map(found -> found.combined(scalar, -1)));
  }

  /** Returns the continuum m/g^2 of a level, in two space dimensions. */
  public Optional<Published> mass(String sector, int index) {
    return ratio(sector, index)
        .flatMap(
            ratio ->
                measurement(masses.path("0++ over g^2"), "")
                    .map(scalar -> ratio.combined(scalar, 1)));
  }

  /** Returns the continuum m/sqrt(sigma) of a level. */
  public Optional<Published> inStringUnits(String sector, int index) {
    String state = continuum.path("states").path(sector).path(index).asText();
    return measurement(sectors.path(sector), sector)
        .filter(lowest -> index == 0)
        .or(() -> measurement(masses.path(state), state));
  }

  /** Returns the continuum m/sqrt(sigma) of a J^PC, or of an excited state of it. */
  public Optional<Published> ofSpin(String spin, int index) {
    String state = spin + "*".repeat(index);
    return measurement(masses.path(state), state);
  }

  /** Returns the short citation of the continuum values. */
  public String label() {
    return continuum.path("label").asText();
  }

  /** Returns the continuum m/sqrt(sigma) of the lightest scalar. */
  public Optional<Published> scalarInStringUnits() {
    return measurement(masses.path("0++"), "0++");
  }

  /** Returns the continuum sqrt(sigma)/g^2, in two space dimensions. */
  public Optional<Published> rootTension() {
    return measurement(masses.path("root tension over g^2"), "");
  }

  /** Returns Monte Carlo energies per plaquette, by x. */
  public Map<Double, Published> energies() {
    return monteCarlo("energyPerSite", 1 / 1.5);
  }

  /** Returns Monte Carlo mean plaquettes, by x. */
  public Map<Double, Published> plaquettes() {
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
  private Map<Double, Published> monteCarlo(String quantity, double factor) {
    Map<Double, Published> values = new TreeMap<>();
    for (int k = 0; k < monteCarlo.path("lambda").size(); k++) {
      JsonNode pair = monteCarlo.path(quantity).path(k);
      values.put(
          monteCarlo.path("lambda").path(k).asDouble() / 3,
          new Published(
                  monteCarlo.path("label").asText(),
                  new Measurement(pair.path(0).asDouble(), pair.path(1).asDouble()))
              .times(factor));
    }
    return values;
  }

  private Optional<Published> measurement(JsonNode pair, String state) {
    return pair.isArray()
        ? Optional.of(
            new Published(
                state + " " + continuum.path("label").asText(),
                new Measurement(pair.path(0).asDouble(), pair.path(1).asDouble())))
        : Optional.empty();
  }
}
