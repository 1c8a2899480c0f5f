package org.glueball.launcher.exact;

import static org.glueball.launcher.option.FiniteOptions.BOUNDARY;
import static org.glueball.launcher.option.FiniteOptions.CUTOFF;
import static org.glueball.launcher.option.FiniteOptions.EXPORT;
import static org.glueball.launcher.option.FiniteOptions.FLUX;
import static org.glueball.launcher.option.FiniteOptions.OPEN;
import static org.glueball.launcher.option.FiniteOptions.SIZES;
import static org.glueball.launcher.option.QuantityOptions.DISTANCE;
import static org.glueball.launcher.option.QuantityOptions.LEVELS;
import static org.glueball.launcher.option.QuantityOptions.MOMENTUM;
import static org.glueball.launcher.option.QuantityOptions.SECTOR;
import static org.glueball.launcher.option.QuantityOptions.VECTORS;
import static org.glueball.launcher.option.TheoryOptions.CHARGES;
import static org.glueball.launcher.option.TheoryOptions.ELECTRIC;
import static org.glueball.launcher.option.TheoryOptions.MAGNETIC;
import static org.glueball.launcher.option.TheoryOptions.WEIGHT;
import static org.glueball.launcher.option.TheoryOptions.X;

import java.util.List;
import org.glueball.finite.FiniteSystem;
import org.glueball.launcher.command.Work;
import org.glueball.launcher.host.Catalogue;
import org.glueball.launcher.host.Installed;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.option.FiniteOptions;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.SamplingOptions;

/** The command {@code diagonalise}. */
public final class DiagonaliseCommand extends FiniteCommand {
  public DiagonaliseCommand() {
    super(
        "diagonalise",
        "Exact levels, strings and thermal states of a small lattice, with quarks or without, and"
            + " its matrices.",
        "diagonalise --size 2x2,3x3 --cutoff j=1/2,j=1 --x 1 --sector 0++",
        List.of(
            WEIGHT,
            X,
            ELECTRIC,
            MAGNETIC,
            SECTOR,
            LEVELS,
            MOMENTUM,
            VECTORS,
            SIZES,
            OPEN,
            BOUNDARY,
            CUTOFF,
            FLUX,
            DISTANCE,
            CHARGES,
            FiniteOptions.LOCAL,
            FiniteOptions.REGION,
            FiniteOptions.TEMPERATURE,
            SamplingOptions.SEED,
            SchwingerResult.CONTINUUM,
            EXPORT,
            FiniteOptions.QUBITS));
  }

  @Override
  protected String method(Options options, int order) {
    return "exact diagonalisation";
  }

  @Override
  protected List<Installed> defaultSolvers(Options options, Catalogue catalogue) {
    return List.of(catalogue.find(Installed.Kind.SOLVER, "newton"));
  }

  @Override
  protected void check(Options options) {
    super.check(options);
    options.refuseIf(
        options.has(SamplingOptions.SEED) && !options.has(FiniteOptions.TEMPERATURE),
        SamplingOptions.SEED,
        "only --temperature takes random numbers");
  }

  @Override
  protected Work prepare(Calculation calculation, Resources resources) {
    return calculation.options().has(SchwingerResult.CONTINUUM)
        ? SchwingerResult.work(calculation, resources)
        : super.prepare(calculation, resources);
  }

  @Override
  protected Work prepare(FiniteJob job, List<FiniteSystem> systems) {
    Diagonalisation work = new Diagonalisation(job, systems);
    return new Work(work::check, work::cost, work::forecast, work::run);
  }
}
