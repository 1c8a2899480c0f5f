package org.glueball.launcher.command;

import static org.glueball.launcher.option.OutputOptions.CACHE;
import static org.glueball.launcher.option.OutputOptions.DRY_RUN;
import static org.glueball.launcher.option.OutputOptions.FORMAT;
import static org.glueball.launcher.option.OutputOptions.NO_CACHE;
import static org.glueball.launcher.option.OutputOptions.OUTPUT;
import static org.glueball.launcher.option.OutputOptions.PLUGINS;
import static org.glueball.launcher.option.OutputOptions.REPORT;
import static org.glueball.launcher.option.OutputOptions.THREADS;
import static org.glueball.launcher.option.TheoryOptions.DEFINE;
import static org.glueball.launcher.option.TheoryOptions.GROUP;
import static org.glueball.launcher.option.TheoryOptions.LATTICE;
import static org.glueball.launcher.option.TheoryOptions.X;
import static org.glueball.launcher.option.TruncationOptions.ELEMENTS;
import static org.glueball.launcher.option.TruncationOptions.ORDER;
import static org.glueball.launcher.option.TruncationOptions.SOLVER;
import static org.glueball.launcher.option.TruncationOptions.TRUNCATION;

import java.util.ArrayList;
import java.util.List;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.LevelChoice;
import org.glueball.engine.Elements;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.input.BadInput;
import org.glueball.input.Limits;
import org.glueball.input.NoRoom;
import org.glueball.launcher.host.Catalogue;
import org.glueball.launcher.host.Installed;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.job.TooSlow;
import org.glueball.launcher.option.Option;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.QuantityOptions;
import org.glueball.launcher.option.SamplingOptions;
import org.glueball.launcher.option.TheoryOptions;
import org.glueball.launcher.option.TruncationOptions;
import org.glueball.launcher.option.Usage;
import org.glueball.method.SpectrumMethod;
import org.glueball.result.Result;
import org.glueball.smeared.SmearedMethod;

/**
 * A command that computes something for each combination of group, lattice and order, and that a
 * job file may name.
 */
public abstract class CalculationCommand implements Command {
  private final Usage usage;

  /**
   * Takes the command's own options, in the order of its help. Those of the theory and of the
   * output are added.
   */
  protected CalculationCommand(
      String name, String description, String example, List<Option<?>> own) {
    List<Option<?>> options = new ArrayList<>(List.of(GROUP, LATTICE, DEFINE));
    own.forEach(
        option -> options.addAll(option.equals(X) ? TheoryOptions.COUPLINGS : List.of(option)));
    options.addAll(List.of(FORMAT, OUTPUT, REPORT, DRY_RUN, PLUGINS, THREADS, CACHE, NO_CACHE));
    usage = new Usage(name, description, example, List.copyOf(options));
  }

  @Override
  public final Usage usage() {
    return usage;
  }

  /** Plans one calculation, and computes nothing yet. */
  protected abstract Work prepare(Calculation calculation, Resources resources);

  /** Refuses options that do not go together. */
  protected void check(Options options) {}

  /** Returns the method in words, for the title. */
  protected String method(Options options, int order) {
    if (TruncationOptions.isSmeared(options)) {
      return "smeared order " + order;
    }
    return options.takes(TRUNCATION)
        ? new Truncation(options.get(TRUNCATION), order).toString()
        : "order " + order;
  }

  /** Returns the values of x that are taken if no coupling is given. */
  protected List<Double> defaultCouplings(Options options, Theory theory) {
    if (TruncationOptions.isSmeared(options)) {
      return oneCoupling(theory);
    }
    return options.takes(X) ? Coupling.usualRange(theory) : List.of();
  }

  /**
   * Returns one coupling from the middle of the usual range, for a method that is too slow for a
   * scan.
   */
  protected static List<Double> oneCoupling(Theory theory) {
    return List.of(Coupling.usualRange(theory).get(3));
  }

  /** Tells whether it solves small lattices, and so can use a finite gauge group or a chain. */
  protected boolean isExact() {
    return false;
  }

  /** Returns the truncation whose table it builds, if it has one. */
  protected Truncation table(Calculation calculation) {
    return calculation.truncation();
  }

  protected LevelChoice levels(Options options, Theory theory) {
    return QuantityOptions.levels(options, theory, false);
  }

  /** Returns an order that answers in seconds, or 0 if the command has none. */
  protected int defaultOrder(Options options, Theory theory) {
    if (!options.takes(ORDER)) {
      return 0;
    }
    if (TruncationOptions.isSmeared(options)) {
      return SmearedMethod.USUAL_ORDER;
    }
    int slower =
        (options.get(ELEMENTS) == Elements.CHARACTERS ? 1 : 0)
            + (options.has(QuantityOptions.PATH) ? 1 : 0);
    return Math.max(
        theory.lowestOrder(options.get(TRUNCATION)),
        theory.quickOrder(options.get(TRUNCATION)) - slower);
  }

  /** Returns the strategies that are used if none is named. */
  protected List<Installed> defaultSolvers(Options options, Catalogue catalogue) {
    return options.takes(SOLVER)
        ? List.of(catalogue.find(Installed.Kind.SOLVER, "newton"))
        : List.of();
  }

  /** Tells whether the progress goes to stderr even if that is no terminal. */
  protected boolean logsProgress(Options options) {
    return options.has(SamplingOptions.PRECISION)
        || !options.takes(ORDER)
        || TruncationOptions.isSmeared(options);
  }

  /** Refuses, without the plugins, options that do not go together. */
  public final void checkOptions(Options options) {
    check(options);
    QuantityOptions.check(options);
    long combinations =
        (long) options.get(GROUP).size()
            * options.get(LATTICE).size()
            * Math.max(1, options.get(ORDER).size());
    options.refuseIf(
        combinations > Limits.SWEEP,
        GROUP,
        "more than " + Limits.SWEEP + " combinations of group, lattice and order");
  }

  @Override
  public final Result run(Session session) {
    Options options = session.options();
    checkOptions(options);
    TheoryOptions.cautions(options).forEach(session::warn);
    QuantityOptions.caution(options).ifPresent(session::warn);
    session.catalogue().failures().forEach(failure -> session.warn(failure.toString()));
    return session.onOwnThreads(
        () -> {
          List<Calculation> calculations = new Combinations(this, options).in(session.catalogue());
          calculations.forEach(calculation -> calculation.warnings().forEach(session::warn));
          return session.withResources(
              calculations,
              logsProgress(options),
              resources -> run(calculations, resources, session));
        });
  }

  /** Checks all combinations before it computes any. */
  private Result run(List<Calculation> calculations, Resources resources, Session session) {
    boolean dryRun = session.options().has(DRY_RUN);
    List<Work> all =
        calculations.stream().map(calculation -> work(calculation, resources)).toList();
    for (int k = 0; !dryRun && k < all.size(); k++) {
      try {
        all.get(k).check().run();
      } catch (NoRoom | TooSlow tooLarge) {
        String advice =
            new SmallerGroups(this, calculations.get(k), session.catalogue(), resources).advice();
        String reason = String.valueOf(tooLarge.getMessage());
        String message =
            advice.isEmpty() || reason.endsWith(".") ? reason + advice : reason + "." + advice;
        throw tooLarge instanceof NoRoom ? new NoRoom(message) : new BadInput(message);
      }
    }
    if (!dryRun) {
      session.expect(
          all.stream()
              .map(work -> work.cost().get())
              .reduce(SpectrumMethod.Cost::then)
              .orElseThrow());
    }
    List<Result> results =
        all.stream().map(work -> (dryRun ? work.forecast() : work.run()).get()).toList();
    return results.size() == 1 ? results.get(0) : Sweep.of(calculations, results);
  }

  final Work work(Calculation calculation, Resources resources) {
    return prepare(calculation, resources.by(calculation.options().get(ELEMENTS)));
  }
}
