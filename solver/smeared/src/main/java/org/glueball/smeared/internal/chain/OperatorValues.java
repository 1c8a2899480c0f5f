package org.glueball.smeared.internal.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glueball.internal.kernel.Lanes;
import org.glueball.smeared.internal.basis.Channel;
import org.glueball.smeared.internal.basis.FunctionTable;
import org.glueball.smeared.internal.basis.Operator;

/** Computes the operators of some channels. It is scratch space for one thread. */
final class OperatorValues {
  private static final int N = Lanes.COUNT;

  private final List<Channel> channels;
  private final FunctionTable table;
  private final WaveFunction wave;

  /** For each function, the operators that have it. */
  private final List<List<Use>> uses = new ArrayList<>();

  /** The first channel with the same phases stands for the momentum. */
  private record Use(int channel, int momentum, int operator, double[] weights) {}

  OperatorValues(List<Channel> channels, FunctionTable table, WaveFunction wave) {
    this.channels = channels;
    this.table = table;
    this.wave = wave;
    while (uses.size() < table.size()) {
      uses.add(new ArrayList<>());
    }
    for (int channel = 0; channel < channels.size(); channel++) {
      int momentum = 0;
      while (!Arrays.equals(channels.get(momentum).phases(), channels.get(channel).phases())) {
        momentum++;
      }
      List<Operator> operators = channels.get(channel).operators();
      for (int operator = 0; operator < operators.size(); operator++) {
        for (Map.Entry<Integer, double[]> term : operators.get(operator).weights().entrySet()) {
          uses.get(term.getKey()).add(new Use(channel, momentum, operator, term.getValue()));
        }
      }
    }
  }

  /** Returns the values of each channel on some links. */
  ChannelValues at(float[][] links) {
    double[][][] values =
        channels.stream()
            .map(channel -> new double[channel.rows() * N][channel.size()])
            .toArray(double[][][]::new);
    wave.functions.evaluate(
        table, links, (function, local, blocks) -> add(values, function, local, blocks));
    return new ChannelValues(values);
  }

  /**
   * Returns them a short step along a direction. Four terms of exp leave no error of their own in a
   * second difference.
   */
  ChannelValues along(float[][] links, float[] direction, double step) {
    wave.coordinates.move(wave.moved, links, direction, step, 4);
    return at(wave.moved);
  }

  private void add(double[][][] values, int function, float[] local, int blocks) {
    Map<Integer, double[]> totals = new HashMap<>();
    for (Use use : uses.get(function)) {
      Channel channel = channels.get(use.channel);
      for (int part = 0; part < (channel.complex() ? 2 : 1); part++) {
        double[] total =
            totals.computeIfAbsent(
                2 * use.momentum + part, key -> total(local, blocks, channel.phases(), key % 2));
        for (int row = 0; row < channel.rows(); row++) {
          // The sine multiplies by i, which takes (a, b) to (-b, a).
          double weight =
              part == 0 ? use.weights[row] : (row % 2 == 0 ? -1 : 1) * use.weights[row ^ 1];
          for (int lane = 0; lane < N; lane++) {
            values[use.channel][row * N + lane][use.operator] += weight * total[lane];
          }
        }
      }
    }
  }

  /**
   * Returns the sum over some blocks of cells in each lane, weighted by the cosines (part 0) or the
   * sines (part 1) of some phases.
   */
  static double[] total(float[] values, int blocks, double[] phases, int part) {
    double[] sums = new double[N];
    // Four lanes at a time keep their sums in registers.
    for (int lane = 0; lane < N; lane += 4) {
      double a = 0;
      double b = 0;
      double c = 0;
      double d = 0;
      for (int at = lane, k = part; at < blocks * N; at += N, k += 2) {
        a += phases[k] * values[at];
        b += phases[k] * values[at + 1];
        c += phases[k] * values[at + 2];
        d += phases[k] * values[at + 3];
      }
      sums[lane] = a;
      sums[lane + 1] = b;
      sums[lane + 2] = c;
      sums[lane + 3] = d;
    }
    return sums;
  }
}
