package org.glueball.launcher.option;

import static org.glueball.launcher.option.OptionType.NAMES;
import static org.glueball.launcher.option.OptionType.NUMBERS;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.glueball.engine.Elements;
import org.glueball.engine.Truncation;
import org.glueball.input.Limits;
import org.glueball.input.Numbers;
import org.glueball.smeared.SmearedMethod;

/** The options of the coupled cluster method. */
public final class TruncationOptions {
  public static final Option<Truncation.Kind> TRUNCATION =
      Option.choice(
              "truncation",
              "truncation",
              "additive (default), balanced or projected.",
              List.of(Truncation.Kind.values()),
              options -> Truncation.Kind.ADDITIVE)
          .recordedIf(options -> !SamplingOptions.choosesMethod(options));

  /** The same option where it may also name the smeared loops, which are a method of their own. */
  public static final Option<String> ANY_TRUNCATION =
      Option.choice(
              "truncation",
              "truncation",
              "additive (default), balanced or projected; or smeared, for any coupling.",
              Stream.concat(
                      Stream.of(Truncation.Kind.values()).map(String::valueOf),
                      Stream.of(SmearedMethod.NAME))
                  .toList(),
              options -> Truncation.Kind.ADDITIVE.toString())
          .recordedIf(options -> !SamplingOptions.choosesMethod(options));

  public static final Option<List<Integer>> ORDER =
      Option.all(
          "order",
          NUMBERS,
          "N",
          "The order. Default: one that answers in seconds. A list or a range 3:5 sweeps.",
          (items, options) ->
              Numbers.wholes(
                  items,
                  hasTable(options) ? options.get(TRUNCATION).lowestOrder() : 1,
                  isSmeared(options) ? SmearedMethod.HIGHEST_ORDER : Limits.ORDER));
  public static final Option<List<String>> SOLVER =
      Option.each(
              "solver",
              NAMES,
              "NAME",
              "Solver strategy. Default: newton; for compare a list, by default all.",
              String::strip)
          .resetting("set");
  public static final Option<Map<String, Double>> SET =
      TheoryOptions.settings(
          "set",
          "KEY=VALUE",
          "A strategy's setting, such as depth=5 or anderson.depth=5; 'plugins' lists them.");
  public static final Option<Boolean> EXACT =
      Option.flag("exact", "Exact fractions, by characters.")
          .alwaysRecorded()
          .resetting("elements");
  public static final Option<Elements> ELEMENTS =
      Option.choice(
              "elements",
              "route",
              "Matrix elements by sites or by characters. Default: the cheaper.",
              List.of(Elements.values()),
              options -> options.has(EXACT) ? Elements.CHARACTERS : Elements.SITES)
          .alwaysRecorded()
          .resetting("exact");

  private TruncationOptions() {}

  /** Tells whether the truncation is that of the smeared loops. */
  public static boolean isSmeared(Options options) {
    return options.get(ANY_TRUNCATION).equals(SmearedMethod.NAME);
  }

  /** Tells whether a job has one of the truncations that build a table. */
  public static boolean hasTable(Options options) {
    return options.takes(TRUNCATION) && !isSmeared(options);
  }
}
