package org.glueball.launcher.dmap;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glueball.api.UnitCell;
import org.glueball.engine.Connections;
import org.glueball.engine.DMapping;
import org.glueball.engine.LoopBasis;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.result.Result;
import org.glueball.output.Diagrams;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.report.Page;
import org.glueball.report.Picture;

/** The D-mapping of one generic product, and on request its connections with a second. */
final class DmapResult implements Result {
  private final Calculation calculation;
  private final UnitCell cell;
  private final DMapping mapping;
  private final List<Integer> times;
  private final List<LoopBasis.Member> members;
  private final Optional<Connections> connections;

  DmapResult(Calculation calculation) {
    this.calculation = calculation;
    Options options = calculation.options();
    int product = options.get(DmapCommand.PRODUCT);
    times = options.get(DmapCommand.TIMES);
    cell = calculation.theory().lattice().unitCell();
    LoopBasis basis = calculation.theory().basis(DmapCommand.basisOrder(calculation));
    mapping = options.blaming(DmapCommand.PRODUCT, () -> basis.dmap(calculation.order(), product));
    connections =
        times.isEmpty()
            ? Optional.empty()
            : Optional.of(
                options.blaming(
                    DmapCommand.TIMES,
                    () ->
                        basis.connections(
                            calculation.order(), product, times.get(0), times.get(1))));
    members =
        mapping.eigenfunctions().stream()
            .flatMap(function -> function.equals().stream())
            .map(DMapping.Share::function)
            .distinct()
            .flatMap(name -> basis.function(name).stream())
            .toList();
  }

  private Map<String, List<String>> blocks(Notation notation) {
    DmapFormulas formulas = new DmapFormulas(notation);
    Map<String, List<String>> blocks = formulas.of(mapping);
    connections.ifPresent(
        pair -> blocks.putAll(formulas.of(pair, mapping, times.get(0), times.get(1))));
    return blocks;
  }

  private String formulas(Notation notation) {
    return blocks(notation).entrySet().stream()
        .map(block -> notation.block(block.getKey(), block.getValue()))
        .collect(Collectors.joining());
  }

  private String title() {
    return "Generic product (" + mapping.order() + "," + mapping.number() + ")";
  }

  @Override
  public Sheet sheet() {
    String links =
        Notation.TEXT.block(
            title() + ", with its numbered links", List.of(Diagrams.text(mapping.links(), cell)));
    return calculation.sheet().line((links + formulas(Notation.TEXT)).stripTrailing());
  }

  @Override
  public String latex() {
    return "% "
        + (calculation.title()
                + ". "
                + title()
                + ". Needs amsmath. Links: "
                + Diagrams.text(mapping.links(), cell))
            .replaceAll("\\R", " ")
        + "\n"
        + formulas(Notation.LATEX);
  }

  @Override
  public Grid grid() {
    Grid grid = new Grid("part", "formula");
    blocks(Notation.TEXT)
        .forEach(
            (heading, formulas) -> formulas.forEach(formula -> grid.add(heading, formula.strip())));
    return grid;
  }

  @Override
  public JsonObject json() {
    JsonObject json =
        calculation
            .json()
            .with("links", Diagrams.json(mapping.links()))
            .with(
                "functions",
                mapping.functions().stream()
                    .map(function -> Json.object("loops", function.loops()))
                    .toList())
            .with(
                "operators",
                mapping.operators().stream()
                    .map(
                        operator ->
                            Json.object("name", operator.name()).with("images", operator.images()))
                    .toList());
    json.put("eigenfunctions", mapping.eigenfunctions().stream().map(DmapResult::json).toList());
    json.put(
        "inverse", IntStream.range(0, mapping.functions().size()).mapToObj(this::inverse).toList());
    connections.ifPresent(
        pair -> json.put("eta", pair.eta().stream().map(DmapResult::json).toList()));
    connections.ifPresent(pair -> json.put("c", pair.c().stream().map(DmapResult::json).toList()));
    return json;
  }

  private JsonObject inverse(int k) {
    return Json.object("coefficients", mapping.inverse().get(k))
        .with("equals", json(mapping.expansion(k)));
  }

  private static JsonObject json(DMapping.Eigenfunction function) {
    return Json.object("coefficients", function.coefficients())
        .with("eigenvalues", function.eigenvalues())
        .with("vanishes", function.vanishes())
        .with("equals", json(function.equals()));
  }

  private static JsonObject json(Connections.Eta eta) {
    return Json.object("u", eta.u())
        .with("v", eta.v())
        .with("product", eta.number())
        .with("functions", eta.functions());
  }

  private static JsonObject json(Connections.C c) {
    return Json.object("first", c.first())
        .with("second", c.second())
        .with("u", c.u())
        .with("positions", c.positions())
        .with("result", json(c.result()));
  }

  private static List<JsonObject> json(List<DMapping.Share> shares) {
    return shares.stream().map(DmapResult::json).toList();
  }

  private static JsonObject json(DMapping.Share share) {
    return Json.object("factor", share.factor())
        .with("element", share.element())
        .with("function", share.function());
  }

  @Override
  public void report(Page page) {
    page.title(calculation.title())
        .section(title())
        .picture("numbered links", Picture.of(mapping.links(), cell))
        .section("Its character functions");
    IntStream.range(0, mapping.functions().size())
        .forEach(
            k ->
                page.picture(
                    Notation.TEXT.lambda(k),
                    Picture.of(mapping.functions().get(k).diagram(), cell)));
    page.section("Its D-loop functions");
    members.forEach(
        member ->
            page.picture(Notation.TEXT.chi(member.name()), Picture.of(member.pattern(), cell)));
    blocks(Notation.TEXT).forEach((heading, formulas) -> page.section(heading).formulas(formulas));
  }
}
