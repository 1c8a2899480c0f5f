package org.glueball.launcher.option;

import static org.glueball.launcher.option.OptionType.DESCRIPTIONS;
import static org.glueball.launcher.option.OptionType.NUMBER;
import static org.glueball.launcher.option.OptionType.NUMBERS;
import static org.glueball.launcher.option.OptionType.PLUGIN_NAMES;
import static org.glueball.launcher.option.OptionType.SETTINGS;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.glueball.analysis.Coupling;
import org.glueball.engine.Theory;
import org.glueball.input.BadInput;
import org.glueball.input.Names;
import org.glueball.input.Numbers;

/** The options that say which Hamiltonian is meant, and at which couplings. */
public final class TheoryOptions {
  public static final Option<List<String>> GROUP =
      Option.each(
              "group",
              PLUGIN_NAMES,
              "NAME",
              "Gauge group: su2 (default), su3, so5, Z3 and the like, a plugin's name, or a .yaml"
                  + " file. A list sweeps.",
              String::strip)
          .orElse("su2")
          .alwaysRecorded();
  public static final Option<List<String>> LATTICE =
      Option.each(
              "lattice",
              PLUGIN_NAMES,
              "NAME",
              "Lattice: square (default), cubic, a plugin's name, or a .yaml file. A list sweeps.",
              String::strip)
          .orElse("square")
          .alwaysRecorded();
  public static final Option<List<String>> DEFINE =
      Option.each(
          "define",
          DESCRIPTIONS,
          "JSON",
          "Descriptions of groups and lattices that the job names.",
          text -> text);
  public static final Option<Map<String, Double>> WEIGHT =
      settings(
          "weight",
          "NAME=VALUE",
          "A weight in H: plaquette (1), rectangle (0), adjoint (0), or a class such as links.y."
              + " May repeat.");
  public static final Option<List<Double>> X =
      coupling("x", "Couplings x = 2/g^4, as a list 0.5,1,2 or a range 0.5:3:0.25.", true);
  public static final Option<List<Double>> G2 =
      coupling("g2", "Couplings as g^2, instead of x.", false);
  public static final Option<List<Double>> BETA =
      coupling("beta", "Couplings as beta = 2n/g^2, instead of x.", true);
  public static final Option<List<Double>> LAMBDA =
      coupling("lambda", "Couplings as the 't Hooft coupling g^2 n, instead of x.", false);
  public static final Option<Optional<Double>> ELECTRIC =
      Option.one(
          "electric",
          NUMBER,
          "A",
          "H = A sum E^2 - B sum (tr U + tr U^+) in place of --x, with energies and times in its"
              + " units. Default: 1.",
          SamplingOptions::positive);
  public static final Option<List<Double>> MAGNETIC =
      coupling("magnetic", "The B of --electric, as a list or a range. Default: 1.", true)
          .orElse("1")
          .recordedIf(TheoryOptions::hasOwnUnits);
  public static final Option<Optional<String>> CHARGES =
      Option.one(
          "charges",
          NUMBER,
          "SITE",
          "The site of the cell that static charges sit on, by its name or number.",
          String::strip);

  /** The ways to give the couplings. A command that lists {@link #X} takes them all. */
  public static final List<Option<List<Double>>> COUPLINGS = List.of(X, G2, BETA, LAMBDA);

  private TheoryOptions() {}

  /** Returns the option by which the couplings are given. */
  public static Option<List<Double>> couplingOption(Options options) {
    return hasOwnUnits(options)
        ? MAGNETIC
        : COUPLINGS.stream().filter(options::has).findFirst().orElse(X);
  }

  /** Tells whether H is given by the coefficients of its terms. */
  public static boolean hasOwnUnits(Options options) {
    return options.has(ELECTRIC) || options.has(MAGNETIC) || options.has(QuarkOptions.HOPPING);
  }

  /** Returns the coefficient of E^2, if H is given by its two coefficients. */
  public static Optional<Double> unit(Options options) {
    return hasOwnUnits(options) ? Optional.of(options.get(ELECTRIC).orElse(1.0)) : Optional.empty();
  }

  /** Returns the coupling that a value of that option stands for. */
  public static Coupling coupling(Options options, Theory theory, double value) {
    if (hasOwnUnits(options)) {
      // Such an H says nothing of g.
      return new Coupling(value / unit(options).orElseThrow(), null, null);
    }
    if (options.has(LAMBDA)) {
      return Coupling.ofLambda(theory, value);
    }
    if (options.has(G2)) {
      return Coupling.ofG2(theory, value);
    }
    return options.has(BETA) ? Coupling.ofBeta(theory, value) : Coupling.ofX(theory, value);
  }

  /** Returns a caution for each list of couplings that may be one number with a decimal comma. */
  public static List<String> cautions(Options options) {
    Options.Given given = options.values().get(couplingOption(options).key());
    if (given == null) {
      return List.of();
    }
    return given.texts().stream()
        .filter(text -> text.matches("0,\\d+|\\d+,(5|25|75|0\\d+)"))
        .map(
            text ->
                given.origin()
                    + ": "
                    + text
                    + " is read as two couplings; for one, write "
                    + text.replace(',', '.'))
        .toList();
  }

  private static Option<List<Double>> coupling(String key, String help, boolean mayBeZero) {
    return Option.all(key, NUMBERS, "VALUES", help, (items, options) -> couplings(items, mayBeZero))
        .oneWayToGive("couplings");
  }

  private static List<Double> couplings(List<String> items, boolean mayBeZero) {
    List<Double> values = Numbers.list(items);
    for (double value : values) {
      if (value < 0 || (value == 0 && !mayBeZero)) {
        throw new BadInput(
            "must be " + (mayBeZero ? "zero or positive" : "positive") + ", not " + value);
      }
    }
    return values;
  }

  static Option<Map<String, Double>> settings(String key, String label, String help) {
    return Option.all(key, SETTINGS, label, help, (items, options) -> settings(items));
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
