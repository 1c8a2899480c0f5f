package org.glueball.engine;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.api.Site;
import org.glueball.api.UnitCell;
import org.glueball.internal.character.ExactTable;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.hamiltonian.Resonances;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.symmetry.InducedRepresentation;

/** The cheapest exact way to the strong-coupling series of a theory. */
public final class StrongCouplingSeries {
  private final Theory theory;
  private final Hamiltonian hamiltonian;

  /** Computes nothing yet. */
  public StrongCouplingSeries(Theory theory) {
    this.theory = theory;
    hamiltonian = theory.hamiltonian();
  }

  /**
   * Returns the truncation whose table gives the series of another. The balanced one of the next
   * order stands in for the additive, unless a plaquette's level might mix with a state that it
   * leaves out.
   */
  public Truncation tableFor(Truncation truncation) {
    Resonances resonances = new Resonances(hamiltonian);
    return truncation.kind() == Truncation.Kind.ADDITIVE
            && resonances.plaquettesAreAlike()
            && resonances.lightestIsAlone(truncation.order() + 1)
        ? Truncation.balanced(truncation.order() + 1)
        : truncation;
  }

  /** Returns the powers that a truncation makes exact. */
  public Series<Double> of(Truncation truncation, BuildOptions options) {
    theory.requireSources(truncation);
    return Series.of(
        theory.truncate(tableFor(truncation), options).expansion(), energyPower(truncation));
  }

  /**
   * Returns the sectors that hold a plaquette's level but get no series, since their irrep is
   * complex.
   */
  public List<Sector> omittedSectors() {
    Truncation.Kind kind = Truncation.Kind.ADDITIVE;
    List<Sector> real = theory.sectorsWithRealIrreps();
    return theory.sectors(theory.atRest()).stream()
        .filter(sector -> !real.contains(sector))
        .filter(
            sector ->
                theory.firstOrderWith(sector, kind).equals(OptionalInt.of(kind.lowestOrder())))
        .toList();
  }

  /** Returns the powers that a truncation makes exact in fractions, by characters. */
  public Series<BigFraction> exact(Truncation truncation, Progress progress) {
    theory.requireSources(truncation);
    Map<String, InducedRepresentation> sectors = new LinkedHashMap<>();
    theory
        .sectorsWithRealIrreps()
        .forEach(sector -> sectors.put(sector.name(), sector.representationIn(theory)));
    ExactTable table =
        new ExactTable(
            theory.patterns(tableFor(truncation).rule(), 0),
            (done, total) -> progress.report("exact table", done, total));
    return Series.of(table.series(hamiltonian, sectors), energyPower(truncation));
  }

  /**
   * Returns the series of the static potential at a distance, through x^order if all loops are
   * plaquettes.
   */
  public List<Double> potential(int distance, int order, BuildOptions options) {
    Truncation truncation = stringTableFor(order);
    theory.requireSources(truncation);
    return theory.charges(distance, truncation, options).series();
  }

  /** Returns the series of the energy per link of a long string along the first basis vector. */
  public List<Double> tension(int order, BuildOptions options) {
    int distance = longestString(order);

    List<Double> longer = potential(distance, order, options);
    List<Double> shorter =
        distance == 1
            ? Collections.nCopies(longer.size(), 0.0)
            : potential(distance - 1, order, options);
    int links = linksPerCell();
    return IntStream.range(0, Math.min(longer.size(), shorter.size()))
        .mapToObj(k -> (longer.get(k) - shorter.get(k)) / links)
        .toList();
  }

  /**
   * Returns the distance at which the force has its limit through a power. A cluster that acts back
   * holds each plaquette twice or closes a surface, so it spans half its order at most.
   */
  public int longestString(int order) {
    UnitCell cell = hamiltonian.lattice().unitCell();
    double[] axis = cell.cartesian(Vectors.unit(cell.dimension(), 0));
    double width = 0;
    for (List<Site> corners : cell.plaquettes()) {
      DoubleSummaryStatistics along =
          corners.stream()
              .mapToDouble(site -> Vectors.dot(cell.cartesian(cell.position(site)), axis))
              .summaryStatistics();
      width = Math.max(width, (along.getMax() - along.getMin()) / Vectors.dot(axis, axis));
    }
    int half = order / 2;
    return Math.max(1, (int) Math.ceil(half * width - 1e-9) + (linksPerCell() == 1 ? 0 : 1));
  }

  /** Returns the truncation of the strings' tables for a power. */
  public static Truncation stringTableFor(int order) {
    return Truncation.balanced(order + 2);
  }

  private int linksPerCell() {
    return hamiltonian.strings(1).get(0).size() - 1;
  }

  private int energyPower(Truncation truncation) {
    return truncation.exactEnergyPower() / hamiltonian.sourceOrder();
  }
}
