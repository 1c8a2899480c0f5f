package org.glueball.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The part of S or of an eigenvector F that lies in one stored function.
 *
 * @param components its coefficient; one for each state of a degenerate level and arm of its star
 * @param share of the sum of squared coefficients over all functions and their images, from 0 to 1
 */
public record Amplitude(LoopFunction function, List<Complex> components, double share) {
  /** Copies the components. */
  public Amplitude {
    components = List.copyOf(components);
  }

  /** Returns those with the greatest shares, the greatest first. */
  public static List<Amplitude> largest(List<Amplitude> amplitudes, int count) {
    return amplitudes.stream()
        .sorted(Comparator.comparingDouble(Amplitude::share).reversed())
        .limit(count)
        .toList();
  }

  /**
   * Pairs functions with equally many numbers each, and leaves out those whose numbers are all
   * zero.
   */
  static List<Amplitude> of(List<LoopFunction> functions, List<Complex> numbers) {
    int width = numbers.size() / functions.size();
    double[] squares =
        IntStream.range(0, functions.size())
            .mapToDouble(
                k ->
                    functions.get(k).imagesPerCell()
                        * numbers.subList(k * width, (k + 1) * width).stream()
                            .mapToDouble(z -> z.abs() * z.abs())
                            .sum())
            .toArray();
    double total = Arrays.stream(squares).sum();
    return IntStream.range(0, functions.size())
        .filter(k -> squares[k] > 0)
        .mapToObj(
            k ->
                new Amplitude(
                    functions.get(k),
                    numbers.subList(k * width, (k + 1) * width),
                    squares[k] / total))
        .toList();
  }
}
