package org.glueball.launcher.basis;

import static org.glueball.launcher.option.OutputOptions.REPORT;
import static org.glueball.launcher.option.OutputOptions.SPARK;
import static org.glueball.launcher.option.TruncationOptions.ELEMENTS;
import static org.glueball.launcher.option.TruncationOptions.ORDER;

import java.util.List;
import org.glueball.analysis.TableWork;
import org.glueball.basis.LoopBasis;
import org.glueball.engine.Elements;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.input.Limits;
import org.glueball.launcher.command.CalculationCommand;
import org.glueball.launcher.command.Work;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.option.Option;
import org.glueball.launcher.option.Options;
import org.glueball.result.Result;

/** The command {@code basis}. */
public final class BasisCommand extends CalculationCommand {
  private static final Option<Boolean> LIST =
      Option.flag("list", "List every D-loop function with its labels.").alwaysRecorded();

  public BasisCommand() {
    super(
        "basis",
        "Counts, lists or draws the D-loop functions of each order.",
        "basis --order 3 --list",
        List.of(ORDER, ELEMENTS, LIST, SPARK));
  }

  @Override
  protected int defaultOrder(Options options, Theory theory) {
    return Math.max(
        theory.lowestOrder(Truncation.Kind.ADDITIVE), super.defaultOrder(options, theory) - 1);
  }

  @Override
  protected Work prepare(Calculation calculation, Resources resources) {
    TableWork tables =
        TableWork.ofBasis(calculation.theory(), calculation.order(), calculation.order());
    return Work.ofTables(calculation, resources, tables, () -> count(calculation));
  }

  private static Result count(Calculation calculation) {
    Options options = calculation.options();
    LoopBasis basis = calculation.theory().basis(calculation.order());
    long functions = 0;
    long pictures = 0;
    List<LoopBasis.Count> counts = basis.counts();
    for (LoopBasis.Count count : counts) {
      functions += count.functions();
      pictures += count.products() + count.patterns();
    }
    boolean listed = options.has(LIST);
    boolean drawn = options.has(REPORT);
    options.refuseIf(
        listed && functions > Limits.LISTED,
        LIST,
        "more than " + Limits.LISTED + " functions; choose a lower order");
    options.refuseIf(
        drawn && pictures > Limits.PICTURES,
        REPORT,
        "more than " + Limits.PICTURES + " pictures; choose a lower order");
    List<LoopBasis.Member> members = List.of();
    if (listed || drawn) {
      members =
          options.get(ELEMENTS) == Elements.SITES
              ? basis.functionsBySites()
              : basis.functionsByCharacters();
    }
    return new BasisResult(calculation, basis, counts, members, listed);
  }
}
