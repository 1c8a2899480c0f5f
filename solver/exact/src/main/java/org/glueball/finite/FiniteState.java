package org.glueball.finite;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;
import org.glueball.api.Refusal;
import org.glueball.internal.network.Chebyshev;
import org.glueball.internal.network.SectorStates;

/**
 * A state of a finite system, in one sector of its symmetry. It never changes; a {@link
 * FiniteOperator} makes new ones.
 */
public final class FiniteState {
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
    Map<String, Complex> amplitudes = space.amplitudes(wave.real());
    if (wave.imaginary().length > 0) {
      space
          .amplitudes(wave.imaginary())
          .forEach((name, part) -> amplitudes.merge(name, part.multiply(Complex.I), Complex::add));
    }
    return amplitudes;
  }

  /**
   * Returns the mean electric energy of each link, averaged over the states that symmetry makes
   * degenerate with this one.
   */
  public List<Double> linkEnergies() {
    double square = overlap(this).getReal();
    return Arrays.stream(space.linkEnergies(wave.parts()))
        .mapToObj(energy -> energy / square)
        .toList();
  }

  FiniteState with(Chebyshev.Wave other) {
    return new FiniteState(networks, space, other);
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
