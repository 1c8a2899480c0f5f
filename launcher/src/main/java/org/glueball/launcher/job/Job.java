package org.glueball.launcher.job;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.glueball.engine.Elements;
import org.glueball.engine.Truncation;
import org.glueball.engine.WilsonLoop;
import org.glueball.input.BadInput;
import org.glueball.input.Limits;
import org.glueball.input.Names;
import org.glueball.input.Numbers;

/**
 * What to compute, checked as far as is possible without the plugins.
 *
 * @param groups names, or the paths of descriptions; lattices likewise
 * @param definitions descriptions that the job itself holds, as JSON
 * @param orders empty for the default
 * @param couplingOption which of x, g2 and beta the couplings are
 * @param settings by key, which may begin with a strategy's name and a dot
 * @param times the order and number of a second generic product, or nothing
 */
public record Job(
    Options options,
    List<String> groups,
    List<String> lattices,
    List<String> definitions,
    Map<String, Double> weights,
    List<Integer> orders,
    Truncation.Kind truncation,
    Option couplingOption,
    List<Double> couplings,
    List<String> sectors,
    int levels,
    List<GivenMomentum> momenta,
    List<String> path,
    int pathSteps,
    List<WilsonLoop> loops,
    List<Integer> distances,
    SamplingChoice sampling,
    List<String> solvers,
    Map<String, Double> settings,
    Elements elements,
    int product,
    List<Integer> times) {

  /**
   * Parses and checks options.
   *
   * @throws BadInput naming the option at fault
   */
  public static Job of(Options options) {
    for (Option option : options.values().keySet()) {
      if (!option.appliesTo(options.command())) {
        throw new BadInput(
            options.origin(option) + ": " + options.command() + " has no such option");
      }
    }
    options.requireAtMostOne(Option.X, Option.G2, Option.BETA);
    options.requireAtMostOne(Option.MOMENTUM, Option.PATH);
    Option coupling =
        Stream.of(Option.G2, Option.BETA).filter(options::has).findFirst().orElse(Option.X);
    Truncation.Kind truncation =
        options
            .one(
                Option.TRUNCATION,
                text ->
                    Names.choose(
                        "truncation", text, List.of(Truncation.Kind.values()), String::valueOf))
            .orElse(Truncation.Kind.ADDITIVE);
    int lowest = Option.TRUNCATION.appliesTo(options.command()) ? truncation.lowestOrder() : 1;
    Job job =
        new Job(
            options,
            orElse(options.each(Option.GROUP, String::strip), "su2"),
            orElse(options.each(Option.LATTICE, String::strip), "square"),
            options.each(Option.DEFINE, text -> text),
            options.all(Option.WEIGHT, Job::settings),
            options.all(Option.ORDER, items -> Numbers.wholes(items, lowest, Limits.ORDER)),
            truncation,
            coupling,
            options.all(coupling, items -> couplings(coupling, items)),
            options.each(Option.SECTOR, text -> text.replace('\u2212', '-')),
            options.one(Option.LEVELS, text -> Numbers.whole(text, 1, Limits.LEVELS)).orElse(1),
            options.each(Option.MOMENTUM, GivenMomentum::parse),
            options.one(Option.PATH, text -> Numbers.split(text, "[-,]")).orElse(List.of()),
            options
                .one(Option.PATH_STEPS, text -> Numbers.whole(text, 1, Limits.MOMENTA))
                .orElse(4),
            options.each(Option.LOOP, Job::loop),
            options.all(
                Option.DISTANCE,
                items ->
                    items.isEmpty() && options.command() == Command.POTENTIAL
                        ? List.of(1, 2, 3, 4)
                        : Numbers.wholes(items, 1, Limits.ORDER)),
            SamplingChoice.of(options),
            options.each(Option.SOLVER, String::strip),
            options.all(Option.SET, Job::settings),
            options
                .one(
                    Option.ELEMENTS,
                    text ->
                        Names.choose("route", text, List.of(Elements.values()), String::valueOf))
                .orElse(options.has(Option.EXACT) ? Elements.CHARACTERS : Elements.SITES),
            options
                .one(Option.PRODUCT, text -> Numbers.whole(text, 1, Integer.MAX_VALUE))
                .orElse(1),
            options.all(
                Option.TIMES,
                items ->
                    items.stream()
                        .map(text -> Numbers.whole(text, 1, Integer.MAX_VALUE))
                        .toList()));
    job.checkCombinations();
    return job;
  }

  /** Returns the command. */
  public Command command() {
    return options.command();
  }

  /** Returns a caution for each value that may not mean what the user thinks. */
  public List<String> doubts() {
    Stream<String> commas =
        Stream.ofNullable(options.values().get(couplingOption))
            .flatMap(given -> given.texts().stream())
            .filter(text -> text.matches("0,\\d+|\\d+,(5|25|75|0\\d+)"))
            .map(
                text ->
                    options.origin(couplingOption)
                        + ": "
                        + text
                        + " is read as two couplings; for one, write "
                        + text.replace(',', '.'));
    return Stream.concat(
            commas,
            momenta.stream()
                .flatMap(momentum -> momentum.doubt().stream())
                .limit(1)
                .map(doubt -> "the momentum " + doubt))
        .toList();
  }

  /** Returns the name of the site that was chosen for static charges. */
  public Optional<String> charges() {
    return options.one(Option.CHARGES, String::strip);
  }

  /** Tells whether static charges are placed. */
  public boolean hasCharges() {
    return !distances.isEmpty() || options.has(Option.TENSION);
  }

  /** Tells whether a precision is given in place of an order. */
  public boolean choosesMethod() {
    return command() != Command.SIMULATE && options.has(Option.PRECISION);
  }

  private void checkPrecision() {
    Stream.of(
            Option.ORDER,
            Option.TRUNCATION,
            Option.PATH,
            Option.VECTORS,
            Option.AGAINST,
            Option.ELEMENTS)
        .filter(options::has)
        .filter(option -> option != Option.ELEMENTS || elements != Elements.SITES)
        .forEach(
            option ->
                refuseIf(
                    choosesMethod(),
                    option,
                    "this goes with a fixed order, and --precision chooses its own"));
    Stream.of(Option.SEED, Option.TIME)
        .filter(options::has)
        .forEach(
            option ->
                refuseIf(
                    command() != Command.SIMULATE && !choosesMethod(),
                    option,
                    "this goes with --precision"));
  }

  private void checkCombinations() {
    checkPrecision();
    refuseIf(
        charges().isPresent() && !hasCharges(),
        Option.CHARGES,
        "there are no charges without "
            + (command() == Command.SERIES ? "--tension" : "--distance"));
    refuseIf(
        options.has(Option.TENSION) && elements == Elements.CHARACTERS,
        Option.TENSION,
        "the tension is computed by sites, in double precision");
    refuseIf(
        options.has(Option.EXACT) && elements == Elements.SITES,
        Option.ELEMENTS,
        "exact series are computed by characters");
    refuseIf(
        options.has(Option.EXACT) && options.has(Option.SPARK),
        Option.SPARK,
        "exact series are computed on one machine");
    refuseIf(
        options.has(Option.PATH_STEPS) && path.isEmpty(), Option.PATH_STEPS, "there is no path");
    refuseIf(path.size() == 1, Option.PATH, "a path needs two points or more, such as G-X");
    refuseIf(
        (path.size() - 1L) * pathSteps >= Limits.MOMENTA,
        Option.PATH,
        "more than " + Limits.MOMENTA + " momenta");
    refuseIf(
        momenta.size() > Limits.MOMENTA,
        Option.MOMENTUM,
        "more than " + Limits.MOMENTA + " momenta");
    refuseIf(
        solvers.size() > 1 && command() != Command.COMPARE,
        Option.SOLVER,
        "only compare takes several strategies");
    refuseIf(
        !times.isEmpty() && (times.size() != 2 || times.get(0) > Limits.ORDER),
        Option.TIMES,
        "give an order and a number, such as 1,1");
    refuseIf(
        (long) groups.size() * lattices.size() * Math.max(1, orders.size()) > Limits.SWEEP,
        Option.GROUP,
        "more than " + Limits.SWEEP + " combinations of group, lattice and order");
  }

  private void refuseIf(boolean wrong, Option option, String reason) {
    if (wrong) {
      throw new BadInput(options.origin(option) + ": " + reason);
    }
  }

  private static List<String> orElse(List<String> names, String fallback) {
    return names.isEmpty() ? List.of(fallback) : names;
  }

  private static List<Double> couplings(Option option, List<String> items) {
    List<Double> values = Numbers.list(items);
    for (double value : values) {
      if (value < 0 || (value == 0 && option == Option.G2)) {
        throw new BadInput(
            "must be "
                + (option == Option.G2 ? "positive" : "zero or positive")
                + ", not "
                + value);
      }
    }
    return values;
  }

  private static WilsonLoop loop(String text) {
    List<String> sides = Numbers.split(text, "[xX*\u00d7]");
    if (sides.size() != 2) {
      throw new BadInput(Names.quoted(text) + " is not the size of a loop; write it like 1x2");
    }
    return new WilsonLoop(Numbers.whole(sides.get(0), 1, 16), Numbers.whole(sides.get(1), 1, 16));
  }

  private static Map<String, Double> settings(List<String> items) {
    Map<String, Double> settings = new TreeMap<>();
    for (String item : items) {
      List<String> parts = Numbers.split(item, "=");
      if (parts.size() != 2) {
        throw new BadInput(Names.quoted(item) + " is not KEY=VALUE");
      }
      if (settings.put(parts.get(0).toLowerCase(Locale.ROOT), Numbers.number(parts.get(1)))
          != null) {
        throw new BadInput(Names.quoted(parts.get(0)) + " is set twice");
      }
    }
    return settings;
  }
}
