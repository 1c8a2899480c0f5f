package org.glueball.launcher.exact;

import static org.glueball.launcher.option.QuantityOptions.LEVELS;
import static org.glueball.launcher.option.TheoryOptions.ELECTRIC;

import java.util.ArrayList;
import java.util.List;
import org.glueball.analysis.LevelChoice;
import org.glueball.analysis.Waypoint;
import org.glueball.engine.Theory;
import org.glueball.finite.FiniteSystem;
import org.glueball.launcher.command.CalculationCommand;
import org.glueball.launcher.command.Work;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Methods;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.option.FiniteOptions;
import org.glueball.launcher.option.Option;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.QuarkOptions;
import org.glueball.launcher.option.TheoryOptions;

/** A command that solves small lattices with a cutoff, which may have a finite gauge group. */
public abstract class FiniteCommand extends CalculationCommand {
  protected FiniteCommand(String name, String description, String example, List<Option<?>> own) {
    super(name, description, example, withQuarks(own));
  }

  private static List<Option<?>> withQuarks(List<Option<?>> own) {
    List<Option<?>> all = new ArrayList<>(own);
    all.addAll(all.indexOf(TheoryOptions.MAGNETIC) + 1, QuarkOptions.ALL);
    return all;
  }

  /** Plans the work on the finite systems of a job. */
  protected abstract Work prepare(FiniteJob job, List<FiniteSystem> systems);

  /**
   * Pauli strings need a fixed cutoff, and are all that a lattice gets which is too large to solve.
   */
  @Override
  protected Work prepare(Calculation given, Resources resources) {
    List<FiniteSystem> systems = new ArrayList<>(new Methods(given, resources).finiteSystems());
    boolean qubits = given.options().has(FiniteOptions.QUBITS);
    Calculation calculation =
        qubits && FiniteOptions.raisesCutoff(given.options(), systems.get(0))
            ? given.with(FiniteOptions.CUTOFF, FiniteOptions.LEAST)
            : given;
    FiniteJob job = new FiniteJob(calculation, resources);
    return qubits && !job.exportsMatrices(systems.get(0))
        ? QubitsResult.work(job, systems)
        : prepare(job, systems);
  }

  @Override
  protected void check(Options options) {
    for (Option<?> coupling : TheoryOptions.COUPLINGS) {
      options.refuseIf(
          options.has(ELECTRIC) && options.has(coupling),
          coupling,
          "with --electric, the coupling is given by --magnetic");
      options.refuseIf(
          options.has(QuarkOptions.HOPPING) && options.has(coupling),
          coupling,
          "it sets the hopping term to 1/g^2; with --hopping, give --electric and --magnetic");
    }
    options.refuseIf(
        options.has(FiniteOptions.QUBITS) && !options.has(FiniteOptions.EXPORT),
        FiniteOptions.QUBITS,
        "name a folder with --export");
  }

  @Override
  protected final boolean isExact() {
    return true;
  }

  @Override
  protected final List<Double> defaultCouplings(Options options, Theory theory) {
    // On a chain x only sets g, which is then 1.
    return theory.hasPlaquettes()
        ? oneCoupling(theory)
        : List.of(theory.lattice().couplingRelation().orElse(1));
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
