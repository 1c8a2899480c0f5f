package org.glueball.finite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A string in the plaquette's irrep on a finite system, which winds around it or joins two static
 * charges. Its states are those that plaquettes reach from the straight string, with the symmetry
 * of that. Thread-safe.
 */
public final class FiniteString {
  private final SpinNetworks networks;

  FiniteString(SpinNetworks networks) {
    this.networks = networks;
  }

  /** Returns the size to a factor of about three, at once. */
  public FiniteSize estimate() {
    return networks.estimate();
  }

  /**
   * Checks, at once, that the states are likely to fit the heap.
   *
   * @throws TooLarge if not
   */
  public void require() {
    networks.require();
  }

  /** Returns the number of spin networks, before any symmetry is used. */
  public long states() {
    return networks.states();
  }

  /** Returns the straight string, with no other flux. */
  public FiniteState straight() {
    return networks.startingState();
  }

  /**
   * Solves for the lowest state. Its energy less the vacuum's is the torelon's, or the static
   * potential.
   */
  public FiniteState lowest(double x) {
    return FiniteState.real(
        networks, networks.symmetric(), networks.ground(x, "lowest state").vector());
  }

  /** Returns the evolution from the straight string. */
  public Quench quench(double x) {
    return new Quench(networks, x);
  }

  /**
   * Writes the matrices of all its states as {@link FiniteSystem#export} does, with the straight
   * string as the first row.
   */
  public int export(Path folder) throws IOException {
    return networks.export(folder, Optional.empty());
  }
}
