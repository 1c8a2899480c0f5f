package org.glueball.launcher.job;

import java.math.BigInteger;
import java.util.Optional;
import org.glueball.launcher.input.BadInput;
import org.glueball.launcher.input.Names;
import org.glueball.launcher.input.Numbers;

/** How a simulation is to be run; what is empty is chosen by the program. */
public record SamplingChoice(
    double precision, long seed, Optional<Integer> size, Optional<Double> step) {
  static SamplingChoice of(Options options) {
    return new SamplingChoice(
        options.one(Option.PRECISION, SamplingChoice::precision).orElse(0.03),
        options.one(Option.SEED, SamplingChoice::seed).orElse(1L),
        options.one(Option.SIZE, text -> Numbers.whole(text, 2, 100_000)),
        options.one(Option.STEP, SamplingChoice::step));
  }

  private static double precision(String text) {
    double share =
        text.endsWith("%")
            ? Numbers.number(text.substring(0, text.length() - 1)) / 100
            : Numbers.number(text);
    if (!(share > 0 && share < 1)) {
      throw new BadInput(
          Names.quoted(text) + " is no relative error; write 0.01 or 1% for one percent");
    }
    return share;
  }

  private static long seed(String text) {
    if (!text.strip().matches("[+-]?\\d{1,19}")
        || new BigInteger(text.strip()).bitLength() >= Long.SIZE) {
      throw new BadInput(Names.quoted(text) + " is not a whole number of at most 63 bits");
    }
    return Long.parseLong(text.strip());
  }

  private static double step(String text) {
    if (Numbers.number(text) <= 0) {
      throw new BadInput("must be positive, not " + Names.quoted(text));
    }
    return Numbers.number(text);
  }
}
