package org.glueball.engine;

import java.util.Objects;
import org.glueball.api.Refusal;
import org.glueball.internal.lattice.SpaceGroup;
import org.glueball.internal.symmetry.InducedRepresentation;
import org.glueball.theory.GaugeTheory;
import org.jspecify.annotations.Nullable;

/**
 * A momentum, an irrep of its little group, and a sign of C. Get one from a {@link GaugeTheory}.
 */
public final class Sector {
  private final SpaceGroup symmetry;
  private final String name;
  private final Momentum momentum;
  private final InducedRepresentation representation;

  /** Is for {@link GaugeTheory} alone. */
  public Sector(
      SpaceGroup symmetry, String name, Momentum momentum, InducedRepresentation representation) {
    this.symmetry = symmetry;
    this.name = name;
    this.momentum = momentum;
    this.representation = representation;
  }

  /** Returns the irrep's name followed by the sign of C, such as {@code T1+-}. */
  public String name() {
    return name;
  }

  /** Returns the momentum. */
  public Momentum momentum() {
    return momentum;
  }

  /** Returns the dimension of the little group's irrep: the number of states per level. */
  public int degeneracy() {
    return representation.irrep().dimension();
  }

  /** Tells whether this is the vacuum's own sector, which holds the scalar glueball. */
  public boolean isScalar() {
    return representation.isTrivial();
  }

  /** Returns about how many times the vacuum's memory and time a level here takes. */
  public int relativeCost() {
    return representation.components();
  }

  /**
   * Returns its matrices, for the built-in methods, and refuses a theory that it does not belong
   * to.
   */
  public InducedRepresentation representationIn(GaugeTheory user) {
    if (!user.hamiltonian().group().equals(symmetry)) {
      throw new Refusal("the sector " + name + " belongs to another Theory");
    }
    return representation;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sector sector
        && symmetry.equals(sector.symmetry)
        && name.equals(sector.name)
        && momentum.equals(sector.momentum);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, momentum);
  }

  @Override
  public String toString() {
    return name;
  }
}
