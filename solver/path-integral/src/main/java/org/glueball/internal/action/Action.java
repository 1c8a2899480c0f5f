package org.glueball.internal.action;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.field.Slicing;
import org.glueball.internal.field.Torus;
import org.glueball.internal.hamiltonian.ElectricTerm;
import org.glueball.internal.hamiltonian.Hamiltonian;

/**
 * The anisotropic Wilson action of a Hamiltonian: {@code exp(tau x V)} on each slice, and a {@link
 * TimeCoupling} for each link between two slices. Its error in H is of order tau^2. Thread-safe.
 */
public final class Action {
  private final Hamiltonian hamiltonian;
  private final MatrixGroup group;
  private final Torus torus;
  private final Slicing slicing;
  private final double x;
  private final double step;
  private final TimeCoupling[] couplings;
  private final Staple[][] staples;
  private final Staple[][] adjointStaples;
  private final int[] starts;
  private final int[][] legs;

  /**
   * A path that closes a loop of V through a link, and the factor of that loop's character in the
   * exponent.
   */
  public record Staple(int[] path, float weight) {}

  /** Fixes the couplings of the time-like plaquettes, and lists the neighbours of every link. */
  public Action(
      Hamiltonian hamiltonian,
      MatrixGroup group,
      int size,
      Slicing slicing,
      double x,
      double step) {
    this.hamiltonian = hamiltonian;
    this.slicing = slicing;
    this.x = x;
    this.step = step;
    this.group = group;
    torus = new Torus(hamiltonian.lattice(), hamiltonian.periodic(), size);
    double casimir = ElectricTerm.eigenvalue(hamiltonian.irreps().defining());
    Map<Double, TimeCoupling> byWeight = new HashMap<>();
    couplings =
        IntStream.range(0, torus.links())
            .mapToObj(
                link ->
                    byWeight.computeIfAbsent(
                        hamiltonian.lattice().weight(torus.kind(link)),
                        weight -> TimeCoupling.of(group, weight * casimir, step)))
            .toArray(TimeCoupling[]::new);
    staples = collect(true);
    adjointStaples = collect(false);
    starts = IntStream.range(0, 2 * torus.links()).map(torus::start).toArray();
    List<IntArrayList> leaving = Stream.generate(IntArrayList::new).limit(torus.sites()).toList();
    IntStream.range(0, starts.length).forEach(leg -> leaving.get(starts[leg]).add(leg));
    legs = leaving.stream().map(IntArrayList::toIntArray).toArray(int[][]::new);
  }

  private Staple[][] collect(boolean linear) {
    List<List<Staple>> found =
        Stream.<List<Staple>>generate(ArrayList::new).limit(torus.links()).toList();
    for (Hamiltonian.WeightedLoop loop : hamiltonian.potential()) {
      int[][][] paths =
          isLinear(loop) == linear ? torus.staples(List.of(loop.steps()), 1) : new int[0][][];
      for (int link = 0; link < paths.length; link++) {
        for (int[] path : paths[link]) {
          found.get(link).add(new Staple(path, (float) (2 * step * x * loop.weight())));
        }
      }
    }
    return found.stream().map(ofLink -> ofLink.toArray(Staple[]::new)).toArray(Staple[][]::new);
  }

  /** Returns the Hamiltonian. */
  public Hamiltonian hamiltonian() {
    return hamiltonian;
  }

  /** Returns the group. */
  public MatrixGroup group() {
    return group;
  }

  /** Returns the periodic lattice. */
  public Torus torus() {
    return torus;
  }

  /** Returns the time direction. */
  public Slicing slicing() {
    return slicing;
  }

  /** Returns the coupling. */
  public double x() {
    return x;
  }

  /** Returns tau. */
  public double step() {
    return step;
  }

  /** Returns the coupling of a link's time-like plaquettes. */
  public TimeCoupling coupling(int link) {
    return couplings[link];
  }

  /** Tells whether a loop of V is in the plaquette's irrep, and so linear in each of its links. */
  public boolean isLinear(Hamiltonian.WeightedLoop loop) {
    return loop.irrep().equals(hamiltonian.irreps().defining());
  }

  /** Tells whether all of V is. */
  public boolean isLinear() {
    return hamiltonian.potential().stream().allMatch(this::isLinear);
  }

  /** Returns a link's staples from the linear loops. */
  public Staple[] staples(int link) {
    return staples[link];
  }

  /** Returns those from the adjoint term. */
  public Staple[] adjointStaples(int link) {
    return adjointStaples[link];
  }

  /** Returns the site at which a step on the torus starts. */
  public int start(int leg) {
    return starts[leg];
  }

  /** Returns the steps that leave a site. */
  public int[] legs(int site) {
    return legs[site];
  }
}
