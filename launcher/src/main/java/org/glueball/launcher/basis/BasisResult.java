package org.glueball.launcher.basis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.glueball.api.UnitCell;
import org.glueball.basis.LoopBasis;
import org.glueball.output.Diagrams;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.output.Text;
import org.glueball.report.Page;
import org.glueball.report.Picture;
import org.glueball.result.Job;
import org.glueball.result.Result;
import org.glueball.theory.Diagram;

/** The counts of a basis, and on request its functions. */
public final class BasisResult implements Result {
  private static final List<String> COUNTS =
      List.of("order", "products", "patterns", "functions", "functionsPerCell");

  private final Job job;
  private final UnitCell cell;
  private final LoopBasis basis;
  private final List<LoopBasis.Count> counts;
  private final boolean listed;
  private final List<LoopBasis.Member> members;

  /** Takes the functions that are listed or drawn, which may be none. */
  public BasisResult(
      Job job,
      LoopBasis basis,
      List<LoopBasis.Count> counts,
      List<LoopBasis.Member> members,
      boolean listed) {
    this.job = job;
    this.basis = basis;
    this.counts = counts;
    this.members = members;
    this.listed = listed;
    cell = job.theory().lattice().unitCell();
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
    return job.json()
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
        job.sheet()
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
    for (LoopBasis.Count count : counts) {
      drawProducts(page, count.order());
      drawPatterns(page, count.order());
    }
  }

  private void drawProducts(Page page, int order) {
    page.section("Generic products of order " + order);
    List<Diagram> products = basis.products(order);
    for (int k = 0; k < products.size(); k++) {
      page.picture("(" + order + "," + (k + 1) + ")", Picture.of(products.get(k), cell));
    }
  }

  private void drawPatterns(Page page, int order) {
    page.section("D-loop patterns of order " + order);
    Map<String, List<LoopBasis.Member>> byPattern = new LinkedHashMap<>();
    for (LoopBasis.Member member : members) {
      if (member.order() == order) {
        String pattern = member.name().replaceAll("\\.\\d+$", "");
        byPattern.computeIfAbsent(pattern, unused -> new ArrayList<>()).add(member);
      }
    }
    byPattern.forEach(
        (name, functions) -> {
          LoopBasis.Member first = functions.get(0);
          String count = functions.size() > 1 ? ", " + functions.size() + " functions" : "";
          page.picture(
              name + ": eps = " + Text.fraction(first.electricEnergy()) + count,
              Picture.of(first.pattern(), cell));
        });
  }
}
