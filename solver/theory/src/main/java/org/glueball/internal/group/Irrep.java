package org.glueball.internal.group;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An irrep of the gauge group. Irreps of different groups must not be compared.
 *
 * <p>Ids count up with the number of strands needed, in an order that no thread can change.
 */
public final class Irrep {
  private final Irreps irreps;
  private final int id;
  private final int[] coordinates;
  private final @Nullable Irrep parent;
  private final boolean fromConjugate;
  private final int dimension;
  private final LinkContent alone;
  private final int strands;
  private final BigFraction casimir;
  private final double casimirValue;
  private Irrep conjugate = this;
  private volatile @Nullable Fusion[] fusions = new Fusion[0];

  Irrep(Irreps irreps, int id, int[] coordinates, @Nullable Irrep parent, boolean fromConjugate) {
    this.irreps = irreps;
    this.id = id;
    this.coordinates = coordinates;
    this.parent = parent;
    this.fromConjugate = fromConjugate;
    dimension = irreps.theory().dimension(coordinates);
    casimir = irreps.theory().casimir(coordinates);
    strands = parent == null ? 0 : parent.strands + 1;
    casimirValue = casimir.doubleValue();
    alone = irreps.content(List.of(this));
  }

  /** The irreps in a tensor product, by ascending id, and how often each occurs. */
  public record Fusion(Irrep[] irreps, int[] copies) {
    /** Returns how often an irrep occurs. */
    public int copiesOf(Irrep irrep) {
      for (int k = 0; k < irreps.length; k++) {
        if (irreps[k].equals(irrep)) {
          return copies[k];
        }
      }
      return 0;
    }
  }

  /** Returns the number of this irrep; 0 is the trivial one. */
  public int id() {
    return id;
  }

  /** Tells whether this is the singlet. */
  public boolean isTrivial() {
    return id == 0;
  }

  /** Returns the dimension. */
  public int dimension() {
    return dimension;
  }

  /** Returns the fewest strands, in either direction, whose product holds this irrep. */
  public int strands() {
    return strands;
  }

  /** Returns the content of a link that carries just this irrep. */
  public LinkContent alone() {
    return alone;
  }

  /** Returns the conjugate irrep. */
  public Irrep conjugate() {
    return conjugate;
  }

  /** Returns the eigenvalue of E^2. */
  public BigFraction casimir() {
    return casimir;
  }

  /** Returns the eigenvalue of E^2 as a double. */
  public double casimirValue() {
    return casimirValue;
  }

  /** Returns the eigenvalue of d_abc E^a E^b E^c. */
  public BigFraction cubicCasimir() {
    return YoungDiagrams.cubicCasimir(coordinates, irreps.algebra().fierz());
  }

  /**
   * Returns the highest weight in the plugin's coordinates; for a finite group, the irrep's place
   * among those of its dimension.
   */
  public List<Integer> highestWeight() {
    List<Integer> labels = irreps.theory().labels(coordinates);
    return irreps.finite().isPresent() ? labels.subList(0, 1) : labels;
  }

  /** Returns the irrep with one strand less in whose product with {@link #lastStrand} it lies. */
  public Irrep parent() {
    return requireNonNull(parent, "the trivial irrep has no parent");
  }

  /** Returns the defining irrep or its conjugate. */
  public Irrep lastStrand() {
    return fromConjugate ? irreps.defining().conjugate() : irreps.defining();
  }

  /** Returns the content of the tensor product with another irrep. */
  public Fusion times(Irrep other) {
    @Nullable Fusion[] known = fusions;
    Fusion fusion = other.id < known.length ? known[other.id] : null;
    if (fusion == null) {
      fusion = irreps.fuse(this, other);
      // A lost update only costs a repeat.
      known = Arrays.copyOf(known, Math.max(known.length, other.id + 1));
      known[other.id] = fusion;
      fusions = known;
    }
    return fusion;
  }

  int[] coordinates() {
    return coordinates;
  }

  void setConjugate(Irrep irrep) {
    conjugate = irrep;
  }

  @Override
  public int hashCode() {
    return id;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Irrep irrep && id == irrep.id;
  }

  @Override
  public String toString() {
    return irreps.group().irrepName(highestWeight(), dimension);
  }
}
