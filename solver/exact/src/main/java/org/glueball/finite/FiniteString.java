package org.glueball.finite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.glueball.analysis.Coupling;
import org.glueball.internal.network.Start;
import org.glueball.internal.numeric.Memo;

/**
 * A string in the plaquette's irrep on a finite system, which winds around it or joins two static
 * charges. Its states are those that H reaches from the straight string, with the symmetry of that.
 * Thread-safe.
 */
public final class FiniteString {
  private final Start bare;
  private final boolean takesField;
  private final Supplier<SpinNetworks> maker;
  private final Memo<Start, SpinNetworks> made = new Memo<>();

  /**
   * Takes the straight string without symmetry, which even a lattice has that is too large to
   * solve.
   */
  FiniteString(Start bare, boolean takesField, Supplier<SpinNetworks> maker) {
    this.takesField = takesField;
    this.bare = bare;
    this.maker = maker;
  }

  private SpinNetworks networks() {
    return made.get(bare, maker);
  }

  /** Returns the size to a factor of about three, at once. */
  public FiniteSize estimate() {
    return networks().estimate();
  }

  /**
   * Checks, at once, that the states are likely to fit the heap.
   *
   * @throws TooLarge if not
   */
  public void require() {
    networks().require();
  }

  /** Returns the number of spin networks, before any symmetry is used. */
  public long states() {
    return networks().states();
  }

  /** Returns the straight string, with no other flux. */
  public FiniteState straight() {
    return networks().startingState();
  }

  /**
   * Solves for the lowest state. Its energy less the vacuum's is the torelon's, or the static
   * potential.
   */
  public FiniteState lowest(Coupling coupling) {
    SpinNetworks networks = networks();
    return FiniteState.real(
        networks,
        networks.symmetric(),
        networks
            .ground(
                networks.symmetric(),
                FiniteOperator.hamiltonian(coupling),
                coupling.label() + ", lowest state",
                Double.POSITIVE_INFINITY)
            .orElseThrow()
            .vector());
  }

  /** Returns the evolution from the straight string. */
  public Quench quench(Coupling coupling) {
    return new Quench(networks(), this::straight, coupling, Probe.NONE);
  }

  /** Returns the evolution from the lowest state at another coupling. */
  public Quench quench(Coupling from, Coupling coupling) {
    return new Quench(networks(), () -> lowest(from), coupling, Probe.NONE);
  }

  /** Returns the thermal states of all its states, down to some temperature in units of H. */
  public ThermalStates thermal(Coupling coupling, double coldest, long seed) {
    SpinNetworks all = networks().withoutSymmetry();
    return new ThermalStates(
        all, Map.of(all.symmetric(), 1), coupling, coldest, seed, ThermalStates.LARGEST_EXACT);
  }

  /**
   * Writes the matrices of all its states as {@link FiniteSystem#export} does, with the straight
   * string as the first row.
   */
  public int export(Path folder) throws IOException {
    return networks().export(folder, Optional.empty());
  }

  /**
   * Returns the terms of H as Pauli strings. Static charges are part of Gauss's law, and have no
   * qubit.
   */
  public Qubits qubits() {
    return Qubits.of(bare.labels(), takesField);
  }

  /** Returns the bit string of each spin network, in the order of the rows of an export. */
  public List<String> bitStrings() {
    return networks().bitStrings();
  }
}
