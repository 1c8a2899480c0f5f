package org.glueball.smeared.internal.chain;

import java.util.Arrays;
import org.glueball.internal.numeric.Vectors;

/**
 * The operators of some channels on the fields of all lanes.
 *
 * @param values by channel, then by row of its irrep and lane, then by operator
 */
record ChannelValues(double[][][] values) {
  /** Takes one row of one channel in one lane. */
  interface Visitor {
    void visit(int channel, int row);
  }

  /** Gives the operators of one row of one channel in one lane. */
  private interface Source {
    double[] get(int channel, int row);
  }

  double[] get(int channel, int row) {
    return values[channel][row];
  }

  void forEach(Visitor visitor) {
    for (int channel = 0; channel < values.length; channel++) {
      for (int row = 0; row < values[channel].length; row++) {
        visitor.visit(channel, row);
      }
    }
  }

  ChannelValues plus(ChannelValues others) {
    return with((channel, row) -> Vectors.sum(get(channel, row), 1, others.get(channel, row)));
  }

  ChannelValues minus(ChannelValues others) {
    return with((channel, row) -> Vectors.sum(get(channel, row), -1, others.get(channel, row)));
  }

  /** Takes a number for each operator of each channel. */
  ChannelValues minus(double[][] offsets) {
    return with((channel, row) -> Vectors.sum(get(channel, row), -1, offsets[channel]));
  }

  ChannelValues times(double factor) {
    return with((channel, row) -> Vectors.scale(get(channel, row).clone(), factor));
  }

  private ChannelValues with(Source source) {
    double[][][] others = new double[values.length][][];
    Arrays.setAll(others, channel -> new double[values[channel].length][]);
    forEach((channel, row) -> others[channel][row] = source.get(channel, row));
    return new ChannelValues(others);
  }
}
