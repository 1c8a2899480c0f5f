package org.glueball.finite;

import java.util.List;
import java.util.stream.Stream;
import org.glueball.internal.network.Labels;
import org.glueball.internal.network.StateCount;
import org.glueball.theory.Numerals;

/** The time and the heap that work on a finite system takes, known before its states are listed. */
public final class FiniteCost {

  private final FiniteSystem system;
  private final FiniteLattice lattice;
  private final Labels labels;

  FiniteCost(FiniteSystem system, FiniteLattice lattice, Labels labels) {
    this.system = system;
    this.lattice = lattice;
    this.labels = labels;
  }

  /** Returns roughly the processor time to derive the coupling coefficients of the irreps. */
  public double couplingSeconds() {
    return new IrrepCoupling(labels.irreps()).seconds();
  }

  /**
   * Returns roughly the processor time that the most symmetric pattern adds to the solve of a
   * sector, or to its export.
   */
  public double symmetrisingSeconds(boolean export) {
    double states = StateCount.uniform(lattice.graph(), labels);
    return 1e-6 * states * lattice.graph().links() + (export ? 1e-6 * states * states : 0);
  }

  /**
   * Checks, at once, that some levels of some sectors are likely to fit the heap.
   *
   * @throws TooLarge with the largest cutoff and the largest size that would
   */
  public void require(List<FiniteSector> sectors, int levels) {
    int components =
        Stream.concat(sectors.stream(), system.vacuumSectors().stream())
            .mapToInt(this::components)
            .max()
            .orElse(1);
    require(system.estimate(), "", "about ", components, levels);
    new IrrepCoupling(labels.irreps()).require();
  }

  void require(FiniteSize size, String with, String how, int components, int levels) {
    if (!size.fits(components, levels)) {
      throw new SmallerSystems(system, labels, components, levels).refusal(size, with, how);
    }
  }

  /** Refuses thermal states that do not fit the heap. */
  public void requireThermal() {
    require(lattice.sectors().all(), 1);
    if (2 * ThermalStates.bytes(system.estimate()) > (double) Runtime.getRuntime().maxMemory()) {
      throw new TooLarge(
          "the thermal states of the "
              + system.shape()
              + " take all sectors at once, in about "
              + Numerals.bytes(2 * ThermalStates.bytes(system.estimate()))
              + " of heap; take a smaller size or cutoff");
    }
  }

  /**
   * Refuses a region that does not fit the lattice, or whose entanglement does not fit the heap.
   */
  public void requireRegion(List<Integer> region) {
    system.networks().sitesIn(region);
  }

  /** Returns the doubles that a state of a pattern takes in a sector. */
  public int components(FiniteSector sector) {
    return lattice.sectors().representation(sector).components();
  }
}
