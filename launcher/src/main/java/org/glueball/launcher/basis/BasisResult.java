package org.glueball.launcher.basis;

import static org.glueball.launcher.option.OutputOptions.REPORT;
import static org.glueball.launcher.option.TruncationOptions.ELEMENTS;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.api.UnitCell;
import org.glueball.engine.Diagram;
import org.glueball.engine.LoopBasis;
import org.glueball.input.BadInput;
import org.glueball.input.Limits;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.option.Option;
import org.glueball.launcher.result.Result;
import org.glueball.output.Diagrams;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.output.Text;
import org.glueball.report.Page;
import org.glueball.report.Picture;

/** The counts of a basis, and on request its functions. */
final class BasisResult implements Result {
  private static final List<String> COUNTS =
      List.of("order", "products", "patterns", "functions", "functionsPerCell");

  private final Calculation calculation;
  private final UnitCell cell;
  private final LoopBasis basis;
  private final List<LoopBasis.Count> counts;
  private final boolean listed;
  private final List<LoopBasis.Member> members;

  BasisResult(Calculation calculation) {
    boolean drawn = calculation.options().has(REPORT);
    this.calculation = calculation;
    cell = calculation.theory().lattice().unitCell();
    basis = calculation.theory().basis(calculation.order());
    counts = basis.counts();
    listed = calculation.options().has(BasisCommand.LIST);
    requireAtMost(
        listed, BasisCommand.LIST, LoopBasis.Count::functions, Limits.LISTED, "functions");
    requireAtMost(
        drawn, REPORT, count -> count.products() + count.patterns(), Limits.PICTURES, "pictures");
    members = listed || drawn ? basis.functions(calculation.options().get(ELEMENTS)) : List.of();
  }

  private void requireAtMost(
      boolean wanted,
      Option<?> option,
      ToLongFunction<LoopBasis.Count> size,
      int limit,
      String what) {
    if (wanted && counts.stream().mapToLong(size).sum() > limit) {
      throw new BadInput(
          calculation.options().origin(option)
              + ": more than "
              + limit
              + " "
              + what
              + "; choose a lower order");
    }
  }

  private static JsonObject json(LoopBasis.Count count) {
    return Json.object("order", count.order())
        .with("products", count.products())
        .with("patterns", count.patterns())
        .with("functions", count.functions())
        .with("functionsPerCell", count.functionsPerCell());
  }

  private static JsonObject json(LoopBasis.Member member) {
    return Json.object("name", member.name())
        .with("order", member.order())
        .with("eps", member.electricEnergy())
        .with("ownConjugate", member.ownConjugate())
        .with("links", Diagrams.json(member.pattern()))
        .with("labels", member.labels());
  }

  @Override
  public JsonObject json() {
    return calculation
        .json()
        .with("orders", Json.list(counts, BasisResult::json))
        .with("functions", listed ? Json.list(members, BasisResult::json) : null);
  }

  @Override
  public Grid grid() {
    return listed ? listing(BigFraction::doubleValue) : countTable();
  }

  @Override
  public Sheet sheet() {
    Sheet sheet =
        calculation
            .sheet()
            .table(
                "New at each order, up to translations, rotations and reflections; per cell, up to"
                    + " translations only",
                countTable());
    return listed
        ? sheet.table(
            "One function per orbit; a pattern that is not its own conjugate has a partner under C",
            listing(Text::fraction))
        : sheet;
  }

  private Grid countTable() {
    return new Grid(COUNTS).addAll(Json.list(counts, BasisResult::json));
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
  public void draw(Page page) {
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
