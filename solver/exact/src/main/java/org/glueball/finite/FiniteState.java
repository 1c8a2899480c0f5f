package org.glueball.finite;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.glueball.api.Refusal;
import org.glueball.internal.entanglement.Bipartition;
import org.glueball.internal.entanglement.ReducedState;
import org.glueball.internal.krylov.Chebyshev;
import org.glueball.internal.krylov.LongVectors;
import org.glueball.internal.network.Amplitudes;
import org.glueball.internal.network.FlavourCasimir;
import org.glueball.internal.network.Graph;
import org.glueball.internal.network.Labels;
import org.glueball.internal.network.Matter;
import org.glueball.internal.network.SectorMatrix;
import org.glueball.internal.network.SectorStates;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.numeric.Vectors;

/**
 * A state of a finite system, in one sector of its symmetry. It never changes; a {@link
 * FiniteOperator} makes new ones.
 */
public final class FiniteState {
  /** So many eigenvalues of a reduced state are listed. */
  private static final int SPECTRUM = 64;

  private final SpinNetworks networks;
  private final SectorStates space;
  private final Chebyshev.Wave wave;

  private FiniteState(SpinNetworks networks, SectorStates space, Chebyshev.Wave wave) {
    this.networks = networks;
    this.space = space;
    this.wave = wave;
  }

  static FiniteState real(SpinNetworks networks, SectorStates space, double[] vector) {
    return new FiniteState(networks, space, new Chebyshev.Wave(vector, new double[0]));
  }

  /**
   * Returns its scalar product with another state, which is linear in the other. States of
   * different sectors have none.
   *
   * @throws Refusal if the two belong to different systems or strings
   */
  public Complex overlap(FiniteState other) {
    if (!networks.equals(other.networks)) {
      throw new Refusal("the two states belong to different systems or strings");
    }
    if (!space.equals(other.space)) {
      return Complex.ZERO;
    }
    Complex sum = Complex.ZERO;
    for (int left = 0; left < wave.parts().size(); left++) {
      for (int right = 0; right < other.wave.parts().size(); right++) {
        Complex product =
            space.scalars().dot(wave.parts().get(left), other.wave.parts().get(right));
        sum = sum.add(left == right ? product : product.multiply(new Complex(0, right - left)));
      }
    }
    return sum;
  }

  /** Returns its norm. */
  public double norm() {
    return Math.sqrt(overlap(this).getReal());
  }

  /** Returns the amplitude of every spin network, by its name. */
  public Map<String, Complex> amplitudes() {
    return new Amplitudes(space).byName(wave.parts());
  }

  /**
   * Returns the mean electric energy of each link, averaged over the states that symmetry makes
   * degenerate with this one.
   */
  public List<Double> linkEnergies() {
    return Arrays.stream(linkEnergies(probabilities(), 0)).boxed().toList();
  }

  private double[][] probabilities() {
    double[][] probabilities = space.probabilities(wave.parts());
    double square = Arrays.stream(probabilities[0]).sum();
    Arrays.stream(probabilities).forEach(ofSlot -> Vectors.scale(ofSlot, 1 / square));
    return probabilities;
  }

  private double[] linkEnergies(double[][] probabilities, double theta) {
    Labels labels = networks.start().labels();
    double[] energies = new double[labels.graph().realLinks()];
    for (int link = 0; link < energies.length; link++) {
      for (int label = 0; label < labels.count(link); label++) {
        energies[link] +=
            probabilities[link][label]
                * (theta == 0
                    ? labels.energy(link, label)
                    : labels.energy(link, Labels.PLAQUETTE)
                        * Math.pow(labels.flux(label) + theta / (2 * Math.PI), 2));
      }
    }
    return energies;
  }

  /**
   * Returns the electric energy of each link at some theta, the value of each plaquette and the
   * charge of each site, averaged in the same way.
   */
  public Readings local(double theta) {
    Graph graph = networks.start().graph();
    double[][] probabilities = probabilities();
    Readings readings =
        Readings.NONE.with(StateQuantity.LINK_ENERGIES, linkEnergies(probabilities, theta));
    if (networks.plaquettes() > 0) {
      readings = readings.with(StateQuantity.PLAQUETTES, plaquettes());
    }
    if (graph.matter().isEmpty()) {
      return readings;
    }
    Matter matter = graph.matter().get();
    double[] charges = new double[graph.sites()];
    for (int site = 0; site < charges.length; site++) {
      double[] ofSite = probabilities[graph.links() + site];
      for (int label = 0; label < ofSite.length; label++) {
        charges[site] += (matter.isOdd(site) ? -1 : 1) * matter.particles(label) * ofSite[label];
      }
    }
    return readings.with(StateQuantity.CHARGES, charges);
  }

  /**
   * Only a sum over plaquettes that symmetry permutes keeps the sector, and each of them has the
   * same value.
   */
  private double[] plaquettes() {
    double[] values = new double[networks.loops().size()];
    double[] none = new double[space.length()];
    for (List<Integer> alike : networks.plaquetteClasses()) {
      double[] weights = new double[values.length + 1];
      alike.forEach(loop -> weights[loop] = 0.5 / (networks.colours() * alike.size()));
      double value = mean(new SectorMatrix(space, none, weights));
      alike.forEach(loop -> values[loop] = value);
    }
    return IntStream.range(0, values.length)
        .filter(loop -> networks.loops().get(loop).plaquette())
        .mapToDouble(loop -> values[loop])
        .toArray();
  }

  /**
   * Returns the entanglement of a block of cells at the origin with the rest: the entropy with its
   * parts, the second Renyi entropy and the spectrum. Of a level with several states, it is that of
   * one.
   */
  public Readings entanglement(List<Integer> region) {
    ReducedState reduced = new Bipartition(space, networks.sitesIn(region)).reduce(wave.parts());
    return Readings.NONE
        .with(StateQuantity.ENTANGLEMENT, reduced.entropy())
        .with(StateQuantity.CLASSICAL_ENTROPY, reduced.classicalEntropy())
        .with(StateQuantity.REPRESENTATION_ENTROPY, reduced.representationEntropy())
        .with(StateQuantity.DISTILLABLE_ENTROPY, reduced.distillableEntropy())
        .with(StateQuantity.RENYI_ENTROPY, reduced.renyiEntropy())
        .with(StateQuantity.ENTANGLEMENT_SPECTRUM, reduced.spectrum(SPECTRUM));
  }

  /**
   * Returns the Casimir of SU(flavours), if there are several and a level belongs to one multiplet.
   * Degenerate levels may mix them.
   */
  public Readings flavour() {
    OptionalDouble casimir =
        wave.parts().size() == 1 ? FlavourCasimir.of(space, wave.real()) : OptionalDouble.empty();
    return casimir.isPresent()
        ? Readings.NONE.with(StateQuantity.FLAVOUR, casimir.getAsDouble())
        : Readings.NONE;
  }

  double mean(SectorMatrix operator) {
    double sum = 0;
    double square = 0;
    for (double[] part : wave.parts()) {
      double[] products = LongVectors.dots(List.of(operator.apply(part), part), part);
      sum += products[0];
      square += products[1];
    }
    return sum / square;
  }

  /** A sector with complex components holds the imaginary part of a wave in those. */
  FiniteState with(Chebyshev.Wave other) {
    if (space.scalars() == Scalars.REAL || other.parts().size() == 1) {
      return new FiniteState(networks, space, other);
    }
    double[] sum = other.real().clone();
    Scalars.COMPLEX.add(sum, Complex.I, other.imaginary());
    return real(networks, space, sum);
  }

  SpinNetworks networks() {
    return networks;
  }

  SectorStates space() {
    return space;
  }

  Chebyshev.Wave wave() {
    return wave;
  }
}
