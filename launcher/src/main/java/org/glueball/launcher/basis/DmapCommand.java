package org.glueball.launcher.basis;

import static org.glueball.launcher.option.OptionType.COUNT;
import static org.glueball.launcher.option.OptionType.NUMBERS;
import static org.glueball.launcher.option.OutputOptions.SPARK;
import static org.glueball.launcher.option.TheoryOptions.GROUP;
import static org.glueball.launcher.option.TruncationOptions.ORDER;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.glueball.analysis.TableWork;
import org.glueball.basis.Connections;
import org.glueball.basis.DMapping;
import org.glueball.basis.LoopBasis;
import org.glueball.engine.Theory;
import org.glueball.input.Limits;
import org.glueball.input.Numbers;
import org.glueball.launcher.command.CalculationCommand;
import org.glueball.launcher.command.Work;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.option.Option;
import org.glueball.launcher.option.Options;
import org.glueball.output.Json;
import org.glueball.result.Result;

/** The command {@code dmap}. */
public final class DmapCommand extends CalculationCommand {
  private static final Option<Integer> PRODUCT =
      Option.one(
              "product",
              COUNT,
              "K",
              "Which generic product of the order, from 1 (default).",
              DmapCommand::number,
              1)
          .alwaysRecorded();
  private static final Option<List<Integer>> TIMES =
      Option.all(
          "times",
          NUMBERS,
          "ORDER,K",
          "A second generic product; adds the pair's eta- and c-coefficients.",
          (items, options) -> Json.list(items, DmapCommand::number));

  public DmapCommand() {
    super(
        "dmap",
        "The paper's D-mapping for one generic product.",
        "dmap --order 3 --product 4",
        List.of(ORDER, PRODUCT, TIMES, SPARK));
  }

  private static int number(String text) {
    return Numbers.whole(text, 1, Integer.MAX_VALUE);
  }

  /** The order of the basis that holds the product of the pair. */
  private static int basisOrder(Calculation calculation) {
    return calculation.order() + calculation.options().get(TIMES).stream().findFirst().orElse(0);
  }

  @Override
  protected void check(Options options) {
    List<Integer> times = options.get(TIMES);
    options.refuseIf(
        !times.isEmpty() && (times.size() != 2 || times.get(0) > Limits.ORDER),
        TIMES,
        "give an order and a number, such as 1,1");
  }

  @Override
  protected int defaultOrder(Options options, Theory theory) {
    return 2;
  }

  @Override
  protected Work prepare(Calculation calculation, Resources resources) {
    calculation.options().check(GROUP, calculation.theory()::group);
    TableWork tables =
        TableWork.ofBasis(calculation.theory(), calculation.order(), basisOrder(calculation));
    return Work.ofTables(calculation, resources, tables, () -> map(calculation));
  }

  private static Result map(Calculation calculation) {
    Options options = calculation.options();
    int order = calculation.order();
    int product = options.get(PRODUCT);
    List<Integer> times = options.get(TIMES);
    LoopBasis basis = calculation.theory().basis(basisOrder(calculation));
    DMapping mapping = options.blaming(PRODUCT, () -> basis.dmap(order, product));
    Supplier<Connections> pair =
        () -> basis.connections(order, product, times.get(0), times.get(1));
    Optional<Connections> connections =
        times.isEmpty() ? Optional.empty() : Optional.of(options.blaming(TIMES, pair));
    return new DmapResult(calculation, basis, mapping, times, connections);
  }
}
