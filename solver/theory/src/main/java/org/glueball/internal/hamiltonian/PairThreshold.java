package org.glueball.internal.hamiltonian;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.glueball.api.IntMatrix;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.lattice.SpaceGroup;
import org.glueball.internal.symmetry.InducedRepresentation;
import org.glueball.internal.symmetry.LittleGroup;

/**
 * Where the states of two glueballs begin in each sector.
 *
 * <p>For C = + that is twice the lightest glueball, and for C = - the sum of the lightest of each
 * C. Two scalars are identical bosons, so they cannot be odd under an inversion. Such a sector
 * takes a scalar and another glueball, or three scalars. All glueballs are taken at rest, so a
 * sector that moves has its threshold here at the earliest.
 */
public final class PairThreshold {
  /** No glueball of a simple group is lighter than this share of the scalar. */
  private static final double LIGHTEST = 0.9;

  private final SpaceGroup group;
  private final int periodic;
  private final boolean hasPhoton;
  private final String scalar;
  private final List<String> otherEven = new ArrayList<>();
  private final List<String> odd = new ArrayList<>();

  /** Takes the symmetry at rest, which on a finite lattice may be less than the Hamiltonian's. */
  public PairThreshold(Hamiltonian hamiltonian, SpaceGroup group, LittleGroup atRest) {
    this.group = group;
    periodic = hamiltonian.periodic();
    // A finite group may imitate U(1), so nothing is assumed of its lightest state either.
    Irreps irreps = hamiltonian.irreps();
    hasPhoton =
        irreps.finite().isPresent()
            || irreps.generators().weights().get(0).size() > irreps.generators().roots().size();
    String trivial = "";
    for (Map.Entry<String, InducedRepresentation> entry : atRest.sectors().entrySet()) {
      InducedRepresentation sector = entry.getValue();
      if (sector.isTrivial()) {
        trivial = entry.getKey();
      } else if (holdsPlaquette(sector)
          || (sector.charge() > 0 && atRest.holdsSpin(sector.irrep(), 2, 1))) {
        (sector.charge() > 0 ? otherEven : odd).add(entry.getKey());
      }
    }
    scalar = trivial;
  }

  /**
   * Returns the sectors at rest in which the lightest glueballs are looked for, the scalar first.
   */
  public List<String> lightSectors() {
    return Stream.of(List.of(scalar), otherEven, odd).flatMap(List::stream).toList();
  }

  /**
   * Returns the threshold of a sector, or infinity if the scalar alone shows that it lies well
   * above a gap.
   *
   * @param lowestGap of a light sector by its name, or infinity; it is asked only for those that
   *     matter
   */
  public double near(InducedRepresentation sector, double gap, ToDoubleFunction<String> lowestGap) {
    double scalarGap = lowestGap.applyAsDouble(scalar);
    if (!hasPhoton && gap < 2 * LIGHTEST * scalarGap) {
      return Double.POSITIVE_INFINITY;
    }
    if (sector.charge() < 0) {
      return scalarGap + lightest(odd, lowestGap);
    }
    double photon = hasPhoton ? lightest(odd, lowestGap) : Double.POSITIVE_INFINITY;
    if (holdsIdenticalPair(sector)) {
      return 2 * Math.min(scalarGap, photon);
    }
    // A photon in three dimensions has two polarisations, so a pair of them may be odd.
    double photons = periodic == 3 ? 2 * photon : Double.POSITIVE_INFINITY;
    return Math.min(
        photons,
        scalarGap + Math.min(2 * Math.min(scalarGap, photon), lightest(otherEven, lowestGap)));
  }

  private static double lightest(List<String> sectors, ToDoubleFunction<String> lowestGap) {
    return sectors.stream().mapToDouble(lowestGap).min().orElse(Double.POSITIVE_INFINITY);
  }

  /** An operation that keeps or reverses every separation leaves such a pair as it is. */
  private boolean holdsIdenticalPair(InducedRepresentation sector) {
    for (int g = 0; sector.isAtRest() && g < group.rotations().size(); g++) {
      if (isPlusOrMinusOne(group.rotations().get(g))
          && sector.irrep().character(g) < sector.irrep().character(0) - 0.1) {
        return false;
      }
    }
    return true;
  }

  private boolean isPlusOrMinusOne(IntMatrix rotation) {
    for (int row = 0; row < periodic; row++) {
      for (int column = 0; column < periodic; column++) {
        if (rotation.get(row, column) != (row == column ? rotation.get(0, 0) : 0)) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * The real parts of the plaquettes' traces have C = +, and the imaginary parts, which know their
   * orientation, C = -.
   */
  private boolean holdsPlaquette(InducedRepresentation sector) {
    return sector.irrep().overlap(g -> plaquetteCharacter(g, sector.charge())) > 0.25;
  }

  private double plaquetteCharacter(int rotation, int charge) {
    int character = 0;
    for (int oriented = 0; oriented < group.lattice().orientedPlaquettes(); oriented += 2) {
      int image = Cells.index(group.plaquette(rotation, Cells.ORIGIN + oriented));
      character += image == oriented ? 1 : image == oriented + 1 ? charge : 0;
    }
    return character;
  }
}
