package org.glueball.launcher.exact;

import static org.glueball.launcher.option.FiniteOptions.BOUNDARY;
import static org.glueball.launcher.option.FiniteOptions.CUTOFF;
import static org.glueball.launcher.option.FiniteOptions.EXPORT;
import static org.glueball.launcher.option.FiniteOptions.FLUX;
import static org.glueball.launcher.option.FiniteOptions.OPEN;
import static org.glueball.launcher.option.FiniteOptions.SIZES;
import static org.glueball.launcher.option.OptionType.NUMBER;
import static org.glueball.launcher.option.OptionType.NUMBERS;
import static org.glueball.launcher.option.QuantityOptions.DISTANCE;
import static org.glueball.launcher.option.SamplingOptions.TIME;
import static org.glueball.launcher.option.TheoryOptions.CHARGES;
import static org.glueball.launcher.option.TheoryOptions.ELECTRIC;
import static org.glueball.launcher.option.TheoryOptions.MAGNETIC;
import static org.glueball.launcher.option.TheoryOptions.WEIGHT;
import static org.glueball.launcher.option.TheoryOptions.X;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.glueball.finite.FiniteSystem;
import org.glueball.input.BadInput;
import org.glueball.input.Numbers;
import org.glueball.launcher.command.Work;
import org.glueball.launcher.option.FiniteOptions;
import org.glueball.launcher.option.Option;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.QuarkOptions;
import org.glueball.launcher.option.SamplingOptions;

/** The command {@code evolve}. */
public final class EvolveCommand extends FiniteCommand {
  static final Option<List<Double>> TIMES =
      Option.all(
              "t",
              NUMBERS,
              "TIMES",
              "Times, as a list 0.5,1 or a range 0:5:0.1 (default).",
              (items, options) -> times(items))
          .orElse("0:5:0.1")
          .alwaysRecorded();
  static final Option<Optional<Double>> TROTTER =
      Option.one(
          "trotter",
          NUMBER,
          "STEP",
          "Also evolve by Trotter steps of this length.",
          SamplingOptions::positive);

  static final Option<Optional<Double>> FROM_X =
      Option.one(
          "from-x",
          NUMBER,
          "X",
          "Start in the vacuum of this x, or in the lowest state of the string.",
          Numbers::number);
  static final Option<Optional<Double>> FROM_MASS =
      Option.one(
          "from-mass", NUMBER, "M", "The same for another mass of the quarks.", Numbers::number);
  static final Option<Boolean> THERMAL =
      Option.flag("thermal", "Set the thermal state of the same energy beside the curves.");

  public EvolveCommand() {
    super(
        "evolve",
        "Real time on a small lattice, from the empty lattice, a string or the vacuum of another"
            + " coupling.",
        "evolve --size 5x1 --boundary periodic,open --cutoff j=1 --x 2 --t 0:5:0.1 --report"
            + " quench.html",
        List.of(
            WEIGHT,
            X,
            ELECTRIC,
            MAGNETIC,
            SIZES,
            OPEN,
            BOUNDARY,
            CUTOFF,
            FLUX,
            DISTANCE,
            CHARGES,
            FROM_X,
            FROM_MASS,
            TIMES,
            TROTTER,
            FiniteOptions.LOCAL,
            FiniteOptions.REGION,
            THERMAL,
            SamplingOptions.SEED,
            TIME,
            EXPORT,
            FiniteOptions.QUBITS));
  }

  private static List<Double> times(List<String> items) {
    List<Double> times = Numbers.list(items);
    if (!times.isEmpty() && Collections.min(times) < 0) {
      throw new BadInput("must be zero or positive, not " + Collections.min(times));
    }
    return times;
  }

  @Override
  protected void check(Options options) {
    super.check(options);
    options.refuseIf(
        options.has(FROM_MASS) && QuarkOptions.quarks(options).isEmpty(),
        FROM_MASS,
        "there are no quarks; give their --mass too");
    options.refuseIf(
        options.has(SamplingOptions.SEED) && !options.has(THERMAL),
        SamplingOptions.SEED,
        "only --thermal takes random numbers");
    options.refuseIf(
        options.get(DISTANCE).size() + (options.has(FLUX) ? 1 : 0) > 1,
        DISTANCE,
        "the start is one string: one distance, or a flux");
  }

  @Override
  protected String method(Options options, int order) {
    return "real time";
  }

  @Override
  protected Work prepare(FiniteJob job, List<FiniteSystem> systems) {
    Evolution work = new Evolution(job, systems);
    return new Work(work::check, work::cost, work::forecast, work::run);
  }
}
