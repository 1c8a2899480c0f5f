package org.glueball.internal.field;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.lattice.Lattice;

/**
 * The weight of a path: {@code exp(tau x V)} on each slice, and a {@link TimeCoupling} for each
 * link between two slices. Its error in H is of order tau^2. Thread-safe.
 *
 * @param slices a multiple of two
 * @param couplings for each kind of link
 */
public record Action(
    Hamiltonian hamiltonian,
    MatrixGroup group,
    Torus torus,
    int slices,
    double x,
    double step,
    List<TimeCoupling> couplings) {
  /** Fixes the couplings of the time-like plaquettes. */
  public static Action of(Hamiltonian hamiltonian, int size, int slices, double x, double step) {
    MatrixGroup group = new MatrixGroup(hamiltonian.irreps());
    Lattice lattice = hamiltonian.lattice();
    double casimir = hamiltonian.irreps().defining().casimirValue();
    Map<Double, TimeCoupling> byWeight = new HashMap<>();
    return new Action(
        hamiltonian,
        group,
        new Torus(lattice, hamiltonian.periodic(), size),
        slices,
        x,
        step,
        IntStream.range(0, lattice.links().size())
            .mapToObj(
                kind ->
                    byWeight.computeIfAbsent(
                        lattice.weight(kind),
                        weight -> TimeCoupling.of(group, weight * casimir, step)))
            .toList());
  }

  /** Returns the coupling of a link's time-like plaquettes. */
  public TimeCoupling coupling(int link) {
    return couplings.get(torus.kind(link));
  }

  /** Tells whether a loop of V is in the plaquette's irrep, and so linear in each of its links. */
  public boolean isLinear(Hamiltonian.WeightedLoop loop) {
    return loop.irrep().equals(hamiltonian.irreps().defining());
  }

  /**
   * A path that closes a loop of V through a link, and the factor of that loop's character in the
   * exponent.
   */
  record Staple(int[] path, float weight) {}

  /** For each link, the staples of the linear loops or of the adjoint ones. */
  List<List<Staple>> staples(boolean linear) {
    List<List<Staple>> staples =
        Stream.<List<Staple>>generate(ArrayList::new).limit(torus.links()).toList();
    hamiltonian.potential().stream()
        .filter(loop -> isLinear(loop) == linear)
        .forEach(
            loop -> {
              List<List<int[]>> paths = torus.staples(List.of(loop.steps()));
              IntStream.range(0, paths.size())
                  .forEach(
                      link ->
                          paths
                              .get(link)
                              .forEach(
                                  path ->
                                      staples
                                          .get(link)
                                          .add(
                                              new Staple(
                                                  path, (float) (2 * step * x * loop.weight())))));
            });
    return staples;
  }
}
