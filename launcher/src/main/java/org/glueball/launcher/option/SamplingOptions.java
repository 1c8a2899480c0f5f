package org.glueball.launcher.option;

import static org.glueball.launcher.option.OptionType.COUNT;
import static org.glueball.launcher.option.OptionType.NUMBER;
import static org.glueball.launcher.option.OptionType.NUMBERS;

import java.math.BigInteger;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.glueball.input.BadInput;
import org.glueball.input.Names;
import org.glueball.input.Numbers;
import org.glueball.theory.Numerals;

/** The options of the path integral. The program chooses what is not given. */
public final class SamplingOptions {
  public static final Option<Double> PRECISION =
      Option.one(
          "precision",
          NUMBER,
          "SHARE",
          "The relative error, such as 0.01; the method and the order follow from it. For simulate:"
              + " of the lowest gap, by default 0.03.",
          SamplingOptions::precision,
          0.03);
  public static final Option<Long> SEED =
      Option.one(
              "seed",
              NUMBER,
              "N",
              "The seed of the random numbers. Default: 1.",
              SamplingOptions::seed,
              1L)
          .recordedIf(
              options ->
                  options.has(PRECISION)
                      || options.values().containsKey("seed")
                      || TruncationOptions.isSmeared(options));
  public static final Option<Optional<Integer>> SIZE =
      Option.one(
          "size",
          NUMBERS,
          "CELLS",
          "Cells in each direction. Default: chosen from the mass and the tension.",
          text -> Numbers.whole(text, 2, 100_000));
  public static final Option<Optional<Double>> STEP =
      Option.one(
          "step",
          NUMBER,
          "TAU",
          "One time step, in units of 1/H. Default: three, extrapolated to 0.",
          SamplingOptions::positive);
  public static final Option<Optional<Integer>> SLICES =
      Option.one(
          "slices",
          COUNT,
          "N",
          "Time slices at the longest step. Default: as long as the lattice is wide.",
          text -> Numbers.whole(text, 4, 1_000_000));
  public static final Option<Optional<Integer>> CHAINS =
      Option.one(
          "chains",
          COUNT,
          "N",
          "Independent Markov chains at each step. Default: 2 or 4, or a cluster's cores.",
          text -> Numbers.whole(text, 1, 10_000));
  public static final Option<Optional<Duration>> TIME =
      Option.one(
              "time",
              NUMBER,
              "LIMIT",
              "Stop after a time such as 90s, 10m or 2h, and print what is known.",
              SamplingOptions::time)
          .recordedAs(time -> Numerals.plain((double) time.orElseThrow().toMillis() / 1000) + "s");

  private static final Pattern PART =
      Pattern.compile(
          "\\s*([\\d.]+)\\s*(s(?:ec(?:ond)?s?)?|m(?:in(?:ute)?s?)?|h(?:rs?|ours?)?|d(?:ays?)?)");
  private static final int[] SECONDS = {1, 60, 3600, 86_400};

  private SamplingOptions() {}

  /** Tells whether a precision is given in place of an order. */
  public static boolean choosesMethod(Options options) {
    return options.has(PRECISION) && !options.takes(STEP);
  }

  /** Reads a number above zero. */
  public static double positive(String text) {
    if (Numbers.number(text) <= 0) {
      throw new BadInput("must be positive, not " + Names.quoted(text));
    }
    return Numbers.number(text);
  }

  /** Reads 90s, 10 min, 1.5h or 1h30m. A bare number could be seconds or minutes. */
  private static Duration time(String text) {
    String typed = text.strip().toLowerCase(Locale.ROOT);
    double seconds = 0;
    for (MatchResult part : PART.matcher(typed).results().toList()) {
      seconds += Numbers.number(part.group(1)) * SECONDS["smhd".indexOf(part.group(2).charAt(0))];
    }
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
}
