package org.glueball.launcher.job;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.glueball.input.BadInput;
import org.glueball.input.Names;
import org.glueball.input.Numbers;

/** How a simulation is to be run; what is empty is chosen by the program. */
public record SamplingChoice(
    double precision,
    long seed,
    Optional<Integer> size,
    Optional<Double> step,
    Optional<Integer> slices,
    Optional<Integer> chains,
    Optional<Duration> time) {
  private static final Pattern PART =
      Pattern.compile(
          "\\s*([\\d.]+)\\s*(?:(s)(?:ec(?:ond)?s?)?|(m)(?:in(?:ute)?s?)?|(h)(?:rs?|ours?)?|(d)(?:ays?)?)");
  private static final int[] SECONDS = {1, 60, 3600, 86_400};

  static SamplingChoice of(Options options) {
    return new SamplingChoice(
        options.one(Option.PRECISION, SamplingChoice::precision).orElse(0.03),
        options.one(Option.SEED, SamplingChoice::seed).orElse(1L),
        options.command() == Command.DIAGONALISE
            ? Optional.empty()
            : options.one(Option.SIZE, text -> Numbers.whole(text, 2, 100_000)),
        options.one(Option.STEP, SamplingChoice::step),
        options.one(Option.SLICES, text -> Numbers.whole(text, 4, 1_000_000)),
        options.one(Option.CHAINS, text -> Numbers.whole(text, 1, 10_000)),
        options.one(Option.TIME, SamplingChoice::time));
  }

  /** Reads 90s, 10 min, 1.5h or 1h30m. A bare number could be seconds or minutes. */
  private static Duration time(String text) {
    String typed = text.strip().toLowerCase(Locale.ROOT);
    double seconds =
        PART.matcher(typed)
            .results()
            .mapToDouble(
                part ->
                    Numbers.number(part.group(1))
                        * IntStream.range(0, SECONDS.length)
                            .filter(unit -> part.group(2 + unit) != null)
                            .map(unit -> SECONDS[unit])
                            .sum())
            .sum();
    if (!PART.matcher(typed).replaceAll("").isEmpty() || !(seconds >= 0.001 && seconds < 1e9)) {
      throw new BadInput(
          Names.quoted(text) + " is no time limit; write it with its unit, like 90s, 10m or 1h30m");
    }
    return Duration.ofMillis(Math.round(1000 * seconds));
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
