package org.glueball.internal.loop;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.hamiltonian.ElectricTerm;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.numeric.Memo;
import org.glueball.internal.symmetry.InducedRepresentation;
import org.glueball.internal.symmetry.LittleGroup;

/**
 * The loops from which a lattice's operators are made, and which of them serve a sector.
 * Thread-safe.
 */
public final class Shapes {
  /** How often a sector is to be held. At four levels of smearing that makes a dozen operators. */
  private static final int COPIES = 3;

  private final Hamiltonian hamiltonian;
  private final LittleGroup atRest;
  private final Memo<Integer, List<LoopShape>> byArea = new Memo<>();

  /** Computes no shape yet. */
  public Shapes(Hamiltonian hamiltonian) {
    this.hamiltonian = hamiltonian;

    atRest = hamiltonian.littleGroup(new double[0]);
  }

  /**
   * Returns the boundaries of up to some adjacent plaquettes, the shortest and most symmetric
   * first.
   */
  public List<LoopShape> upToArea(int area) {
    return byArea.get(
        area,
        () ->
            LoopShape.upToArea(hamiltonian.group(), area).stream()
                .sorted(
                    Comparator.comparingInt(LoopShape::length)
                        .thenComparingInt(shape -> shape.images().size()))
                .toList());
  }

  /** Returns the representation of a sector at rest. */
  public InducedRepresentation sector(String name) {
    return requireNonNull(atRest.sectors().get(name));
  }

  /** Tells whether a sector holds a plaquette or the continuum's 2++. Those are the light ones. */
  public boolean isLight(String name) {
    InducedRepresentation sector = sector(name);
    return copies(upToArea(1), sector) > 0
        || (sector.charge() > 0 && atRest.holdsSpin(sector.irrep(), 2, 1));
  }

  /**
   * Returns the shortest loop of each of some sectors, and the cheapest others that hold it several
   * times; the scalar most often.
   */
  public List<LoopShape> serving(List<String> names) {
    List<LoopShape> chosen = new ArrayList<>();
    List<InducedRepresentation> sectors = names.stream().map(this::sector).toList();
    int lastArea = hamiltonian.periodic() == 3 ? 4 : 6;
    for (InducedRepresentation sector : sectors) {
      IntStream.rangeClosed(4, lastArea)
          .boxed()
          .flatMap(area -> upToArea(area).stream())
          .filter(shape -> !shape.projections(sector).isEmpty())
          .findFirst()
          .filter(shape -> chosen.stream().noneMatch(shape::isLike))
          .ifPresent(chosen::add);
    }
    // The later sectors tend to be the rarer, and their shapes serve the others too.
    for (int k = sectors.size() - 1; k >= 0; k--) {
      int wanted =
          COPIES
              + (sectors.get(k).isTrivial()
                  ? 2
                  : isLight(names.get(k)) && hamiltonian.periodic() < 3 ? 1 : 0);
      for (int area = 4; area <= lastArea && copies(chosen, sectors.get(k)) < wanted; area++) {
        for (LoopShape shape :
            upToArea(area).stream()
                .sorted(Comparator.comparingInt(one -> one.length() * one.images().size()))
                .toList()) {
          if (copies(chosen, sectors.get(k)) < wanted
              && !shape.projections(sectors.get(k)).isEmpty()
              && chosen.stream().noneMatch(shape::isLike)) {
            chosen.add(shape);
          }
        }
      }
    }
    chosen.sort(Comparator.comparingInt(LoopShape::length));
    return chosen;
  }

  /**
   * Tells whether a sector's lightest state at x = 0 has a doubled link. Simple loops hardly
   * overlap with it, and show a false plateau above it.
   */
  public boolean missesLightestState(String name) {
    InducedRepresentation sector = sector(name);
    Irrep defining = hamiltonian.irreps().defining();
    double saving =
        2 * ElectricTerm.eigenvalue(defining)
            - Arrays.stream(defining.times(defining).irreps())
                .filter(irrep -> !irrep.isTrivial())
                .mapToDouble(ElectricTerm::eigenvalue)
                .min()
                .orElseThrow();
    return lightest(LoopShape.withDoubledLink(hamiltonian.group()), sector) - saving
        < (1 - 1e-9) * lightest(upToArea(4), sector);
  }

  private double lightest(List<LoopShape> shapes, InducedRepresentation sector) {
    return shapes.stream()
        .filter(shape -> !shape.projections(sector).isEmpty())
        .mapToDouble(shape -> hamiltonian.electricEnergy(shape.images().get(0)))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static int copies(List<LoopShape> shapes, InducedRepresentation sector) {
    return shapes.stream().mapToInt(shape -> shape.projections(sector).size()).sum();
  }
}
