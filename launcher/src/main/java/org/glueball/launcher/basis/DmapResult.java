package org.glueball.launcher.basis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.glueball.api.UnitCell;
import org.glueball.basis.Connections;
import org.glueball.basis.DMapping;
import org.glueball.basis.LoopBasis;
import org.glueball.output.Diagrams;
import org.glueball.output.Grid;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Sheet;
import org.glueball.report.Page;
import org.glueball.report.Picture;
import org.glueball.result.Job;
import org.glueball.result.Result;

/** The D-mapping of one generic product, and on request its connections with a second. */
public final class DmapResult implements Result {
  private final Job job;
  private final UnitCell cell;
  private final DMapping mapping;
  private final List<Integer> times;
  private final List<LoopBasis.Member> members;
  private final Optional<Connections> connections;

  /** Takes the order and the number of a second product with their connections, or neither. */
  public DmapResult(
      Job job,
      LoopBasis basis,
      DMapping mapping,
      List<Integer> times,
      Optional<Connections> connections) {
    this.job = job;
    this.mapping = mapping;
    this.times = times;
    this.connections = connections;
    cell = job.theory().lattice().unitCell();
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
    return job.sheet().line((links + formulas(Notation.TEXT)).stripTrailing());
  }

  @Override
  public String latex() {
    return "% "
        + (job.title()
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
        job.json()
            .with("links", Diagrams.json(mapping.links()))
            .with(
                "functions",
                Json.list(mapping.functions(), one -> Json.object("loops", one.loops())))
            .with(
                "operators",
                Json.list(
                    mapping.operators(),
                    one -> Json.object("name", one.name()).with("images", one.images())));
    json.put("eigenfunctions", Json.list(mapping.eigenfunctions(), DmapResult::json));
    json.put(
        "inverse", IntStream.range(0, mapping.functions().size()).mapToObj(this::inverse).toList());
    connections.ifPresent(pair -> json.put("eta", Json.list(pair.eta(), DmapResult::json)));
    connections.ifPresent(pair -> json.put("c", Json.list(pair.c(), DmapResult::json)));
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
    return Json.list(shares, DmapResult::json);
  }

  private static JsonObject json(DMapping.Share share) {
    return Json.object("factor", share.factor())
        .with("element", share.element())
        .with("function", share.function());
  }

  @Override
  public void report(Page page) {
    page.title(job.title())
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
