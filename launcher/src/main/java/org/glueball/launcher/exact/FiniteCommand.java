package org.glueball.launcher.exact;

import static org.glueball.launcher.option.QuantityOptions.LEVELS;
import static org.glueball.launcher.option.TheoryOptions.ELECTRIC;

import java.util.List;
import org.glueball.analysis.LevelChoice;
import org.glueball.analysis.Waypoint;
import org.glueball.engine.Theory;
import org.glueball.launcher.command.CalculationCommand;
import org.glueball.launcher.option.Option;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.TheoryOptions;

/** A command that solves small lattices with a cutoff, which may have a finite gauge group. */
public abstract class FiniteCommand extends CalculationCommand {
  protected FiniteCommand(String name, String description, String example, List<Option<?>> own) {
    super(name, description, example, own);
  }

  @Override
  protected void check(Options options) {
    for (Option<?> coupling : TheoryOptions.COUPLINGS) {
      options.refuseIf(
          options.has(ELECTRIC) && options.has(coupling),
          coupling,
          "with --electric, the coupling is given by --magnetic");
    }
  }

  @Override
  protected final boolean takesFiniteGroups() {
    return true;
  }

  @Override
  protected final List<Double> defaultCouplings(Options options, Theory theory) {
    return oneCoupling(theory);
  }

  /** A finite lattice has sectors of its own. Of the infinite one, only the scalar is wanted. */
  @Override
  protected final LevelChoice levels(Options options, Theory theory) {

    return LevelChoice.at(
        theory,
        List.of(Waypoint.of(theory.atRest())),
        List.of(theory.scalar().name()),
        options.get(LEVELS));
  }
}
