package org.glueball.engine;

import java.util.List;

/**
 * A level with its eigenvector F; the wave function is F exp S.
 *
 * @param amplitudes in the order of the basis. The sector's unknowns have norm one, and the largest
 *     coefficient is real and positive.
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
}
