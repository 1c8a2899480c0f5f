package org.glueball.launcher.diagonalise;

import static org.glueball.launcher.option.FiniteOptions.CUTOFF;
import static org.glueball.launcher.option.FiniteOptions.EXPORT;
import static org.glueball.launcher.option.FiniteOptions.OPEN;
import static org.glueball.launcher.option.FiniteOptions.SIZES;
import static org.glueball.launcher.option.QuantityOptions.LEVELS;
import static org.glueball.launcher.option.QuantityOptions.MOMENTUM;
import static org.glueball.launcher.option.QuantityOptions.SECTOR;
import static org.glueball.launcher.option.QuantityOptions.VECTORS;
import static org.glueball.launcher.option.TheoryOptions.WEIGHT;
import static org.glueball.launcher.option.TheoryOptions.X;

import java.util.List;
import org.glueball.analysis.LevelChoice;
import org.glueball.analysis.Waypoint;
import org.glueball.engine.Sector;
import org.glueball.engine.Theory;
import org.glueball.launcher.command.CalculationCommand;
import org.glueball.launcher.command.Work;
import org.glueball.launcher.host.Catalogue;
import org.glueball.launcher.host.Installed;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.option.Options;

/** The command {@code diagonalise}. */
public final class DiagonaliseCommand extends CalculationCommand {
  public DiagonaliseCommand() {
    super(
        "diagonalise",
        "Exact levels of a small lattice with a cutoff, and its matrices.",
        "diagonalise --size 2x2,3x3 --cutoff j=1/2,j=1 --x 1 --sector 0++",
        List.of(WEIGHT, X, SECTOR, LEVELS, MOMENTUM, VECTORS, SIZES, OPEN, CUTOFF, EXPORT));
  }

  @Override
  protected String method(Options options, int order) {
    return "exact diagonalisation";
  }

  @Override
  protected List<Double> defaultCouplings(Options options, Theory theory) {
    return oneCoupling(theory);
  }

  /** A finite lattice has sectors of its own. Of the infinite one, only the scalar is wanted. */
  @Override
  protected LevelChoice levels(Options options, Theory theory) {
    Sector scalar =
        theory.sectors(theory.atRest()).stream().filter(Sector::isScalar).findFirst().orElseThrow();
    return LevelChoice.at(
        theory, List.of(Waypoint.of(theory.atRest())), List.of(scalar.name()), options.get(LEVELS));
  }

  @Override
  protected List<Installed> defaultSolvers(Options options, Catalogue catalogue) {
    return List.of(catalogue.find(Installed.Kind.SOLVER, "newton"));
  }

  @Override
  protected Work prepare(Calculation calculation, Resources resources) {
    Diagonalisation work = new Diagonalisation(calculation, resources);
    return new Work(work::check, work::forecast, work::run);
  }
}
