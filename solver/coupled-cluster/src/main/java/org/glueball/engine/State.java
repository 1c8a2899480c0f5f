package org.glueball.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;

/**
 * A level with its eigenvector F; the wave function is F exp S.
 *
 * @param amplitudes in the order of the basis. The sector's unknowns have norm one, and the first
 *     coefficient that is not negligible is real and positive.
 * @param residual the Euclidean norm of {@code F_mumu + 2 S_mu F_mu - gap F}
 */
public record State(Level level, List<Amplitude> amplitudes, double residual) {
  /** Copies the amplitudes. */
  public State {
    amplitudes = List.copyOf(amplitudes);
  }

  /** Returns the amplitudes with the greatest shares, the greatest first. */
  public List<Amplitude> largest(int count) {
    return Amplitude.largest(amplitudes, count);
  }

  /**
   * Returns this state or its negative, whichever overlaps positively with another of the same
   * equations.
   */
  public State alignedWith(State other) {
    Map<String, List<Complex>> theirs = new HashMap<>();
    other.amplitudes.forEach(
        amplitude -> theirs.put(amplitude.function().name(), amplitude.components()));
    double overlap = 0;
    List<Amplitude> negated = new ArrayList<>();
    for (Amplitude amplitude : amplitudes) {
      List<Complex> partner = theirs.getOrDefault(amplitude.function().name(), List.of());
      for (int k = 0; k < partner.size(); k++) {
        overlap += partner.get(k).conjugate().multiply(amplitude.components().get(k)).getReal();
      }
      negated.add(
          new Amplitude(
              amplitude.function(),
              amplitude.components().stream().map(Complex.ZERO::subtract).toList(),
              amplitude.share()));
    }
    return overlap < 0 ? new State(level, negated, residual) : this;
  }
}
