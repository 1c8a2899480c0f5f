package org.glueball.launcher.option;

import static org.glueball.launcher.option.OptionType.COUNT;
import static org.glueball.launcher.option.OptionType.MOMENTA;
import static org.glueball.launcher.option.OptionType.NAMES;
import static org.glueball.launcher.option.OptionType.NUMBERS;
import static org.glueball.launcher.option.OptionType.POINTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.glueball.analysis.LevelChoice;
import org.glueball.analysis.Waypoint;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.engine.WilsonLoop;
import org.glueball.input.BadInput;
import org.glueball.input.Limits;
import org.glueball.input.Names;
import org.glueball.input.Numbers;

/** The options that say which levels, loops and strings are wanted. */
public final class QuantityOptions {
  public static final Option<List<String>> SECTOR =
      Option.each(
          "sector",
          NAMES,
          "NAMES",
          "Sectors, such as A1+,B1+ or 0++,2++. Default: all; for compare, the scalar.",
          text -> text.replace('\u2212', '-'));
  public static final Option<Integer> LEVELS =
      Option.one(
              "levels",
              COUNT,
              "N",
              "Levels per sector. Default: 1.",
              text -> Numbers.whole(text, 1, Limits.LEVELS),
              1)
          .alwaysRecorded();
  public static final Option<List<GivenMomentum>> MOMENTUM =
      Option.each(
              "momentum",
              MOMENTA,
              "P",
              "Fractions of the reciprocal basis (0.5,0), radians (pi,0), or a named point. May"
                  + " repeat.",
              GivenMomentum::parse)
          .recordedAs(momenta -> momenta.stream().map(GivenMomentum::recorded).toList())
          .oneWayToGive("momenta")
          .resetting("path-steps");
  public static final Option<List<String>> PATH =
      Option.one(
              "path",
              POINTS,
              "POINTS",
              "Named points of the Brillouin zone for a dispersion curve, such as G-X-M-G.",
              text -> Numbers.split(text, "[-,]"),
              List.<String>of())
          .recordedAs(points -> String.join("-", points))
          .oneWayToGive("momenta");
  public static final Option<Integer> PATH_STEPS =
      Option.one(
              "path-steps",
              COUNT,
              "N",
              "Steps on each leg of the path. Default: 4.",
              text -> Numbers.whole(text, 1, Limits.MOMENTA),
              4)
          .recordedIf(options -> options.has(PATH));
  public static final Option<List<WilsonLoop>> LOOP =
      Option.each(
          "loop", NAMES, "SIZES", "Mean Wilson loops, such as 1x2,2x2.", QuantityOptions::loop);
  public static final Option<List<Integer>> DISTANCE =
      Option.all(
              "distance",
              NUMBERS,
              "R",
              "Distances of the static charges in cells, as a list or a range 1:4.",
              (items, options) -> Numbers.wholes(items, 1, Limits.ORDER))
          .alwaysRecorded();
  public static final Option<Boolean> TENSION =
      Option.flag("tension", "Also the energy per link of a long string, through x^order.");
  public static final Option<Boolean> VECTORS =
      Option.flag(
          "vectors",
          "Also give the vacuum and the eigenvectors; a table shows their largest components.");

  private QuantityOptions() {}

  /** Tells whether static charges are placed. */
  public static boolean hasCharges(Options options) {
    return !options.get(DISTANCE).isEmpty() || options.has(TENSION);
  }

  /** Refuses those that do not go together. */
  public static void check(Options options) {
    options.refuseIf(
        options.has(TheoryOptions.CHARGES) && !hasCharges(options),
        TheoryOptions.CHARGES,
        "there are no charges without " + (options.takes(TENSION) ? "--tension" : "--distance"));
    int points = options.get(PATH).size();
    String tooMany = "more than " + Limits.MOMENTA + " momenta";
    options.refuseIf(options.has(PATH_STEPS) && points == 0, PATH_STEPS, "there is no path");
    options.refuseIf(points == 1, PATH, "a path needs two points or more, such as G-X");
    options.refuseIf((points - 1L) * options.get(PATH_STEPS) >= Limits.MOMENTA, PATH, tooMany);
    options.refuseIf(options.get(MOMENTUM).size() > Limits.MOMENTA, MOMENTUM, tooMany);
  }

  /** Returns a caution if a momentum looks like radians. */
  public static Optional<String> caution(Options options) {
    return options.get(MOMENTUM).stream()
        .flatMap(momentum -> momentum.doubt().stream())
        .findFirst()
        .map("the momentum "::concat);
  }

  /**
   * Returns the levels that are asked for; without a sector, those of all sectors or of the scalar.
   */
  public static LevelChoice levels(Options options, Theory theory, boolean scalarByDefault) {
    List<String> sectors = options.get(SECTOR);
    int count = options.get(LEVELS);
    if (options.has(PATH)) {
      List<Waypoint> path = options.blaming(PATH, () -> path(options, theory));
      return options.blaming(SECTOR, () -> LevelChoice.along(theory, path, sectors, count));
    }
    List<Waypoint> momenta = new ArrayList<>();
    List<Sector> all = new ArrayList<>();
    for (GivenMomentum given : options.get(MOMENTUM)) {
      momenta.add(options.blaming(MOMENTUM, () -> given.in(theory)));
    }
    if (momenta.isEmpty()) {
      momenta.add(Waypoint.of(theory.atRest()));
    }
    options.check(
        MOMENTUM, () -> momenta.forEach(point -> all.addAll(theory.sectors(point.momentum()))));
    all.removeIf(sector -> !sector.isScalar() && sector.momentum().isAtRest());
    List<String> names =
        sectors.isEmpty() && scalarByDefault
            ? all.stream().map(Sector::name).distinct().toList()
            : sectors;
    return options.blaming(SECTOR, () -> LevelChoice.at(theory, momenta, names, count));
  }

  private static List<Waypoint> path(Options options, Theory theory) {
    List<String> corners =
        options.get(PATH).stream().map(name -> GivenMomentum.known(name, theory)).toList();
    return Waypoint.path(theory, corners, options.get(PATH_STEPS));
  }

  private static WilsonLoop loop(String text) {
    List<String> sides = Numbers.split(text, "[xX*\u00d7]");
    if (sides.size() != 2) {
      throw new BadInput(Names.quoted(text) + " is not the size of a loop; write it like 1x2");
    }
    return new WilsonLoop(Numbers.whole(sides.get(0), 1, 16), Numbers.whole(sides.get(1), 1, 16));
  }
}
