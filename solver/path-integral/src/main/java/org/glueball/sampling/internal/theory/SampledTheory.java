package org.glueball.sampling.internal.theory;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.glueball.engine.Sector;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.hamiltonian.NormalModes;
import org.glueball.internal.loop.Shapes;
import org.glueball.internal.loop.WindingAxes;
import org.glueball.internal.symmetry.InducedRepresentation;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.Numerals;

/** What the path integral derives from a theory once, whatever the coupling. Thread-safe. */
public record SampledTheory(
    GaugeTheory theory,
    Hamiltonian hamiltonian,
    MatrixGroup group,
    NormalModes modes,
    Shapes shapes,
    Optional<WindingAxes> axes) {
  public static SampledTheory of(GaugeTheory theory) {
    theory.requirePlaquettes();
    Hamiltonian hamiltonian = theory.hamiltonian();
    return new SampledTheory(
        theory,
        hamiltonian,
        new MatrixGroup(hamiltonian.irreps()),
        new NormalModes(hamiltonian),
        new Shapes(hamiltonian),
        WindingAxes.of(hamiltonian));
  }

  /** Returns the ways in which a string can wind, unless gluons break it. */
  public Optional<WindingAxes> windings() {
    return axes.filter(unused -> group.hasCentre());
  }

  public int dimension() {
    return hamiltonian.periodic();
  }

  /** Returns the names of all sectors at rest. */
  public List<String> sectorNames() {
    return theory.sectors(theory.atRest()).stream().map(Sector::name).toList();
  }

  public Sector scalar() {
    return theory.scalar();
  }

  /** The space-like links of a lattice. */
  public double links(int size) {
    return Math.pow(size, dimension()) * hamiltonian.lattice().links().size();
  }

  /** Returns the name of a sector's correlation matrix. */
  public static String matrixOf(Sector sector) {
    return sector.momentum().isAtRest()
        ? sector.name()
        : sector.name()
            + " at "
            + sector.momentum().fractions().stream()
                .map(fraction -> Numerals.digits(fraction, 6))
                .collect(Collectors.joining(","));
  }

  /** Returns the names of the sectors at rest whose bands may pass through a sector. */
  public List<String> atRest(Sector sector) {
    if (sector.momentum().isAtRest()) {
      return List.of(sector.name());
    }
    InducedRepresentation moving = sector.representationIn(theory);
    return sectorNames().stream()
        .filter(name -> moving.continues(shapes.sector(name), sector.momentum().coordinates()))
        .toList();
  }

  /** Tells whether a sector may hold one of the lightest glueballs. */
  public boolean isLight(Sector sector) {
    return atRest(sector).stream().anyMatch(shapes::isLight);
  }

  /** Tells whether simple loops may miss the lightest state of a sector. */
  public boolean missesLightestState(Sector sector) {
    return (sector.momentum().isAtRest() || !isLight(sector))
        && atRest(sector).stream().anyMatch(shapes::missesLightestState);
  }
}
