package org.glueball.output;

import java.util.List;
import java.util.stream.Collectors;
import org.glueball.api.Site;
import org.glueball.api.UnitCell;
import org.glueball.theory.Diagram;

/** Diagrams as text and as JSON. */
public final class Diagrams {
  private Diagrams() {}

  /** Each line as its sites, followed by its label, such as {@code (0,0)-(1,0):1/2}. */
  public static String text(Diagram diagram, UnitCell cell) {
    return diagram.lines().stream()
        .map(
            line ->
                line.sites().stream().map(site -> name(site, cell)).collect(Collectors.joining("-"))
                    + (line.label().isEmpty() ? "" : ":" + line.label()))
        .collect(Collectors.joining(" "));
  }

  public static List<JsonObject> json(Diagram diagram) {
    return Json.list(
        diagram.lines(), line -> Json.object("label", line.label()).with("sites", sites(line)));
  }

  private static List<JsonObject> sites(Diagram.Line line) {
    return Json.list(
        line.sites(), site -> Json.object("cell", site.cell()).with("site", site.index()));
  }

  private static String name(Site site, UnitCell cell) {
    return site.cell().stream()
        .map(String::valueOf)
        .collect(
            Collectors.joining(",", "(", cell.sites().size() > 1 ? ";" + site.index() + ")" : ")"));
  }
}
