package org.glueball.internal.krylov;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.glueball.internal.numeric.Parallel;
import org.glueball.internal.numeric.Vectors;

/**
 * Applies {@code exp(-i H t)} by its expansion in Chebyshev polynomials (Tal-Ezer and Kosloff, J.
 * Chem. Phys. 81 (1984) 3967). One recursion serves many times at once, and stays real for a real
 * state.
 *
 * @param operator the product with H
 * @param projection removes what rounding has put outside the sector, in place
 * @param low a bound on the spectrum of H from below, and {@code high} from above
 */
public record Chebyshev(
    UnaryOperator<double[]> operator, Consumer<double[]> projection, double low, double high) {
  /** The terms that are left out change the norm of a state by less than this. */
  public static final double TRUNCATION = 1e-12;

  /** The most doubles that the states of one recursion may take. */
  public static final double MOST_DOUBLES = 4e7;

  private static final int MOST_TIMES = 128;
  private static final int LONGEST_RECURSION = 20_000;
  private static final int TERMS_PER_PROJECTION = 32;

  /** A complex vector. Its imaginary part is empty if it is real. */
  public record Wave(double[] real, double[] imaginary) {
    /** Returns the parts that it has. */
    public List<double[]> parts() {
      return imaginary.length == 0 ? List.of(real) : List.of(real, imaginary);
    }

    /** Returns it times a phase that depends on the component. */
    public Wave turned(IntToDoubleFunction angle) {
      Wave turned = new Wave(new double[real.length], new double[real.length]);
      double last = 0;
      double cos = 1;
      double sin = 0;
      for (int k = 0; k < real.length; k++) {
        if (angle.applyAsDouble(k) != last) {
          last = angle.applyAsDouble(k);
          cos = StrictMath.cos(last);
          sin = StrictMath.sin(last);
        }
        double other = imaginary.length == 0 ? 0 : imaginary[k];
        turned.real[k] = cos * real[k] - sin * other;
        turned.imaginary[k] = sin * real[k] + cos * other;
      }
      return turned;
    }
  }

  /** Hears how far the evolution has come, and may throw to end it. */
  public interface Listener {
    /** Takes the state at the next of the times. */
    void reached(Wave state);

    /** Hears roughly which time the recursion has passed. */
    void passed(double time);
  }

  /** Returns about how many terms a time takes, given the width of the spectrum. */
  public static double terms(double width, double time) {
    return width / 2 * time + 10 * Math.cbrt(width / 2 * time) + 5;
  }

  /** Evolves a state to some ascending times from 0 on. */
  public void evolve(Wave start, List<Double> times, Listener listener) {
    int batch = (int) Math.max(1, Math.min(MOST_TIMES, MOST_DOUBLES / (2.0 * start.real().length)));
    double reach = LONGEST_RECURSION / radius();
    Wave state = start;
    double now = 0;
    for (int first = 0; first < times.size(); ) {
      int end = first;
      while (end < Math.min(times.size(), first + batch) && times.get(end) - now <= reach) {
        end++;
      }
      List<Double> next = end > first ? times.subList(first, end) : List.of(now + reach);
      state = expand(state, now, next, end > first ? listener::reached : unused -> {}, listener);
      now = next.get(next.size() - 1);
      first = end;
    }
  }

  /** Returns {@code <p| T_k |vector>} for the first polynomials, and for each of some probes p. */
  public double[][] moments(double[] vector, List<double[]> probes, int count) {
    double[][] moments = new double[count][];
    List<double[]> before = List.of();
    List<double[]> term = List.<double[]>of(vector.clone());
    for (int k = 0; k < count; k++) {
      if (k > 0) {
        List<double[]> next = next(term, before);
        before = term;
        term = next;
      }
      if (k % TERMS_PER_PROJECTION == TERMS_PER_PROJECTION - 1) {
        Stream.of(before, term).flatMap(List::stream).forEach(projection);
      }
      moments[k] = LongVectors.dots(probes, term.get(0));
    }
    return moments;
  }

  /**
   * Returns the quadrature of Gauss and Chebyshev that has some moments. It is exact for the
   * polynomials that those stand for.
   */
  public SpectralWeights quadrature(double[][] moments) {
    int count = moments.length;
    double[] energies = new double[count];
    double[][] weights = new double[count][moments[0].length];
    for (int node = 0; node < count; node++) {
      energies[node] = (low + high) / 2 + radius() * StrictMath.cos(Math.PI * (node + 0.5) / count);
      for (int k = 0; k < count; k++) {
        double angle = Math.PI * (double) (k * (2L * node + 1) % (4L * count)) / (2.0 * count);
        Vectors.add(
            weights[node], (k == 0 ? 1.0 : 2.0) / count * StrictMath.cos(angle), moments[k]);
      }
    }
    return new SpectralWeights(energies, weights);
  }

  /** Returns how many terms give {@code exp(-beta (H - low))} to {@code exp(-digits)}. */
  public double termsInImaginaryTime(double beta, double digits) {
    return Math.ceil(
        2 + digits / 3 + Math.sqrt(digits * digits / 9 + 2 * beta * radius() * digits));
  }

  private double radius() {
    return Math.max(1e-9, (high - low) / 2);
  }

  /** Returns the state at the last time. */
  private Wave expand(
      Wave start, double now, List<Double> times, Consumer<Wave> sink, Listener listener) {
    int length = start.real().length;
    List<double[]> coefficients =
        times.stream().map(time -> bessel(radius() * (time - now))).toList();
    List<Wave> sums =
        Stream.generate(() -> new Wave(new double[length], new double[length]))
            .limit(times.size())
            .toList();
    List<double[]> before = List.of();
    List<double[]> term = start.parts();
    Wave last = start;
    for (int k = 0, done = 0; done < times.size(); k++) {
      listener.passed(Math.min(now + k / radius(), times.get(times.size() - 1)));
      if (k > 0) {
        List<double[]> next = next(term, before);
        before = term;
        term = next;
      }
      if (k % TERMS_PER_PROJECTION == TERMS_PER_PROJECTION - 1) {
        Stream.of(before, term).flatMap(List::stream).forEach(projection);
      }
      add(sums.subList(done, times.size()), coefficients.subList(done, times.size()), k, term);
      for (; done < times.size() && coefficients.get(done).length <= k + 1; done++) {
        double phase = -(low + high) / 2 * (times.get(done) - now);
        last = sums.get(done).turned(component -> phase);
        sink.accept(last);
      }
    }
    return last;
  }

  private List<double[]> next(List<double[]> term, List<double[]> before) {
    double factor = (before.isEmpty() ? 1 : 2) / radius();
    List<double[]> next = new ArrayList<>();
    for (int part = 0; part < term.size(); part++) {
      double[] image = operator.apply(term.get(part));
      List<double[]> earlier =
          before.isEmpty()
              ? List.<double[]>of(term.get(part))
              : List.of(term.get(part), before.get(part));
      LongVectors.update(image, factor, earlier, new double[] {-factor * (low + high) / 2, -1});
      next.add(image);
    }
    return next;
  }

  /**
   * Adds {@code 2 (-i)^k J_k} times a term to the sum of each time; the first term has half of
   * that.
   */
  private static void add(
      List<Wave> sums, List<double[]> coefficients, int k, List<double[]> term) {
    IntConsumer toSum =
        time -> {
          for (int part = 0; k < coefficients.get(time).length && part < term.size(); part++) {
            int powerOfI = Math.floorMod(part - k, 4);
            double factor = (k == 0 ? 1 : 2) * (powerOfI < 2 ? 1 : -1) * coefficients.get(time)[k];
            Vectors.add(sums.get(time).parts().get(powerOfI % 2), factor, term.get(part));
          }
        };
    Parallel.forEach(sums.size(), toSum);
  }

  /**
   * Returns the Bessel functions J_k(z) for every k that matters, by Miller's downward recursion.
   */
  private static double[] bessel(double z) {
    if (z < 1e-14) {
      return new double[] {1};
    }
    int top = (int) (z + 16 * Math.cbrt(z)) + 12;
    double[] values = new double[top + 2];
    values[top] = 1e-250;
    double norm = 0;
    for (int k = top; k > 0; k--) {
      values[k - 1] = 2 * k / z * values[k] - values[k + 1];
      norm += k % 2 == 0 ? 2 * values[k] : 0;
    }
    Vectors.scale(values, 1 / (norm + values[0]));
    int count = values.length;
    for (double rest = 0; rest + 2 * Math.abs(values[count - 1]) < TRUNCATION; count--) {
      rest += 2 * Math.abs(values[count - 1]);
    }
    return Arrays.copyOf(values, count);
  }
}
