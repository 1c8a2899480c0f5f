package org.glueball.launcher.basis;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.api.UnitCell;
import org.glueball.engine.Diagram;
import org.glueball.engine.LoopBasis;
import org.glueball.input.BadInput;
import org.glueball.input.Limits;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Option;
import org.glueball.launcher.output.Diagrams;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.output.Text;
import org.glueball.launcher.report.Page;
import org.glueball.launcher.report.Picture;
import org.glueball.launcher.result.Result;

/** The counts of a basis, and on request its functions. */
public final class BasisResult implements Result {
  private static final List<String> COUNTS =
      List.of("order", "products", "patterns", "functions", "functionsPerCell");

  private final Calculation calculation;
  private final UnitCell cell;
  private final LoopBasis basis;
  private final List<LoopBasis.Count> counts;
  private final boolean listed;
  private final List<LoopBasis.Member> members;

  public BasisResult(Calculation calculation, boolean drawn) {
    this.calculation = calculation;
    cell = calculation.theory().lattice().unitCell();
    basis = calculation.theory().basis(calculation.order());
    counts = basis.counts();
    listed = calculation.job().options().has(Option.LIST);
    requireAtMost(listed, Option.LIST, LoopBasis.Count::functions, Limits.LISTED, "functions");
    requireAtMost(
        drawn,
        Option.REPORT,
        count -> count.products() + count.patterns(),
        Limits.PICTURES,
        "pictures");
    members = listed || drawn ? basis.functions(calculation.job().elements()) : List.of();
  }

  private void requireAtMost(
      boolean wanted, Option option, ToLongFunction<LoopBasis.Count> size, int limit, String what) {
    if (wanted && counts.stream().mapToLong(size).sum() > limit) {
      throw new BadInput(
          calculation.job().options().origin(option)
              + ": more than "
              + limit
              + " "
              + what
              + "; choose a lower order");
    }
  }

  private static Object[] cells(LoopBasis.Count count) {
    return new Object[] {
      count.order(), count.products(), count.patterns(), count.functions(), count.functionsPerCell()
    };
  }

  @Override
  public Map<String, Object> json() {
    List<Map<String, Object>> orders =
        counts.stream()
            .map(
                count ->
                    Json.object(
                        IntStream.range(0, COUNTS.size())
                            .boxed()
                            .flatMap(k -> Stream.of(COUNTS.get(k), cells(count)[k]))
                            .toArray()))
            .toList();
    return calculation.json(
        "orders",
        orders,
        "functions",
        !listed
            ? null
            : members.stream()
                .map(
                    member ->
                        Json.object(
                            "name",
                            member.name(),
                            "order",
                            member.order(),
                            "eps",
                            member.electricEnergy(),
                            "ownConjugate",
                            member.ownConjugate(),
                            "links",
                            Diagrams.json(member.pattern()),
                            "labels",
                            member.labels()))
                .toList());
  }

  @Override
  public Grid grid() {
    return listed ? listing(BigFraction::doubleValue) : countTable();
  }

  @Override
  public String text() {
    return calculation.heading()
        + "New at each order, up to translations, rotations and reflections; per cell, up to"
        + " translations only\n"
        + countTable().text()
        + (listed
            ? "\n"
                + "One function per orbit; a pattern that is not its own conjugate has a partner"
                + " under C\n"
                + listing(Text::fraction).text()
            : "");
  }

  private Grid countTable() {
    Grid grid = new Grid(COUNTS);
    counts.forEach(count -> grid.add(cells(count)));
    return grid;
  }

  private Grid listing(Function<BigFraction, Object> number) {
    Grid grid = new Grid("function", "eps", "ownConjugate", "labels", "links");
    members.forEach(
        member ->
            grid.add(
                member.name(),
                number.apply(member.electricEnergy()),
                member.ownConjugate(),
                String.join("; ", member.labels()),
                Diagrams.text(member.pattern(), cell)));
    return grid;
  }

  @Override
  public void report(Page page) {
    page.title(calculation.title()).table(countTable());
    for (int order = 1; order <= calculation.order(); order++) {
      int current = order;
      page.section("Generic products of order " + order);
      List<Diagram> products = basis.products(order);
      IntStream.range(0, products.size())
          .forEach(
              k ->
                  page.picture(
                      "(" + current + "," + (k + 1) + ")", Picture.of(products.get(k), cell)));
      page.section("D-loop patterns of order " + order);
      members.stream()
          .filter(member -> member.order() == current)
          .collect(
              Collectors.groupingBy(
                  member -> member.name().replaceAll("\\.\\d+$", ""),
                  LinkedHashMap::new,
                  Collectors.toList()))
          .forEach(
              (name, functions) ->
                  page.picture(
                      name
                          + ": eps = "
                          + Text.fraction(functions.get(0).electricEnergy())
                          + (functions.size() > 1 ? ", " + functions.size() + " functions" : ""),
                      Picture.of(functions.get(0).pattern(), cell)));
    }
  }
}
