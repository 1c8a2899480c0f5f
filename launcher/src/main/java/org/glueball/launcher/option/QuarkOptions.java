package org.glueball.launcher.option;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Coupling.QuarkCouplings;
import org.glueball.finite.Quarks;
import org.glueball.input.Limits;
import org.glueball.input.Numbers;
import org.glueball.output.Text;
import org.glueball.theory.Numerals;

/** The options of staggered quarks. Any of them adds one flavour. */
public final class QuarkOptions {
  public static final Option<List<Double>> MASS =
      Option.all(
          "mass",
          OptionType.NUMBERS,
          "VALUES",
          "The mass a m of staggered quarks, or with --electric the factor M of their number; a"
              + " list or a range. Default: 0.",
          (items, options) -> Numbers.list(items).stream().distinct().toList());
  public static final Option<Integer> FLAVOURS =
      Option.one(
          "flavours",
          OptionType.COUNT,
          "N",
          "The flavours of quarks, which have one mass. Default: 1.",
          text -> Numbers.whole(text, 1, 12),
          1);
  public static final Option<Double> HOPPING =
      Option.one(
          "hopping",
          OptionType.NUMBER,
          "T",
          "The factor of the quarks' hopping term, beside --electric and --magnetic. Default: 1.",
          Numbers::number,
          1.0);
  public static final Option<Integer> BARYONS =
      Option.one(
          "baryons",
          OptionType.NUMBER,
          "B",
          "Add so many baryons to the bare vacuum, or antibaryons if negative. Default: 0.",
          text -> Numbers.whole(text, -10_000, 10_000),
          0);
  public static final Option<List<Double>> THETA =
      Option.all(
          "theta",
          OptionType.NUMBERS,
          "ANGLES",
          "A background field theta/(2 pi) on a U(1) chain, as a list or a range such as"
              + " 0:pi:pi/8.",
          (items, options) ->
              Numbers.list(items.stream().map(QuarkOptions::withoutPi).toList()).stream()
                  .distinct()
                  .toList());

  /** All of them, in the order of the help. */
  public static final List<Option<?>> ALL = List.of(MASS, FLAVOURS, HOPPING, BARYONS, THETA);

  /** Beyond this factor of a term, rounding would swamp the others. */
  private static final double LARGEST_FACTOR = 1e6;

  private static final Pattern PI =
      Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?)?\\s*\\*?\\s*(?i:pi|\u03c0)");

  private QuarkOptions() {}

  private static String withoutPi(String text) {
    return PI.matcher(text)
        .replaceAll(
            found ->
                BigDecimal.valueOf(Math.PI)
                    .multiply(new BigDecimal(Objects.requireNonNullElse(found.group(1), "1")))
                    .toPlainString());
  }

  /** Returns the quarks that are asked for. */
  public static Optional<Quarks> quarks(Options options) {
    return ALL.stream().anyMatch(options::has)
        ? Optional.of(new Quarks(options.get(FLAVOURS), options.get(BARYONS), options.has(THETA)))
        : Optional.empty();
  }

  /** Returns the first of these options that was given, to be named in a refusal. */
  public static Option<?> first(Options options) {
    return ALL.stream().filter(options::has).findFirst().orElse(MASS);
  }

  /** Returns each gauge coupling with each mass and each theta. */
  public static List<Coupling> couplings(Options options, List<Coupling> gauge) {
    if (quarks(options).isEmpty()) {
      return gauge;
    }
    List<Double> masses = options.has(MASS) ? options.get(MASS) : List.of(0.0);
    List<Double> angles = options.get(THETA);
    options.refuseIf(
        (double) gauge.size() * masses.size() * Math.max(1, angles.size()) > Limits.COUPLINGS,
        first(options),
        "more than " + Limits.COUPLINGS + " combinations of coupling, mass and theta");
    options.refuseIf(
        angles.stream().anyMatch(theta -> Math.abs(theta) > 100),
        THETA,
        "an angle is at most 100 in size");
    List<Coupling> couplings = new ArrayList<>();
    for (Coupling coupling : gauge) {
      for (double mass : masses) {
        QuarkCouplings quarks = terms(options, coupling, mass);
        couplings.addAll(
            angles.isEmpty()
                ? List.of(coupling.with(quarks))
                : angles.stream().map(theta -> coupling.with(quarks.withTheta(theta))).toList());
      }
    }
    return couplings;
  }

  /** Returns the factors of the quarks' terms at a gauge coupling and a mass. */
  public static QuarkCouplings terms(Options options, Coupling coupling, double mass) {
    QuarkCouplings quarks =
        TheoryOptions.unit(options)
            .map(unit -> new QuarkCouplings(mass, options.get(HOPPING) / unit, mass / unit, null))
            .orElseGet(
                () -> options.blaming(first(options), () -> QuarkCouplings.of(coupling, mass)));
    String reason =
        "a term of H may be at most " + Numerals.plain(LARGEST_FACTOR) + " times the electric one";
    options.refuseIf(Math.abs(quarks.massTerm()) > LARGEST_FACTOR, MASS, reason);
    options.refuseIf(Math.abs(quarks.hopping()) > LARGEST_FACTOR, HOPPING, reason);
    return quarks;
  }

  /** Returns the terms that quarks add to H, in words. */
  public static Optional<String> convention(Options options) {
    String factors =
        TheoryOptions.hasOwnUnits(options)
            ? "to A H, with T = " + Numerals.plain(options.get(HOPPING)) + " and M the quark mass"
            : "to H, with T = 1/g^2 and M = 2 a m/g^2";
    return quarks(options)
        .map(
            quarks ->
                Text.format(
                    "Staggered quarks of %d %s add T sum_links eta (psi^+ U psi + h.c.) + M N"
                        + " %s%s%s",
                    quarks.flavours(),
                    quarks.flavours() == 1 ? "flavour" : "flavours",
                    factors,
                    quarks.baryons() == 0 ? "" : "; the baryon number is " + quarks.baryons(),
                    quarks.backgroundField() ? "; E stands for E + theta/(2 pi)" : ""));
  }
}
