package org.glueball.report;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Base64;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.glueball.output.Grid;
import org.glueball.output.Sheet;

/** One HTML page with no script and no outside resource. All text given to it stays text. */
public final class Page {
  private static final String STYLE =
      """
      body{font:15px/1.5 sans-serif;color:#222;background:#fff;max-width:1140px;margin:2em auto;padding:0 1em}
      h1{font-size:1.6em}h2{font-size:1.2em;margin-top:1.6em;border-bottom:1px solid #ccc}p{max-width:60em}
      .headline{font-size:1.45em;font-weight:bold;background:#fbf8d0;padding:.4em .7em}
      .warning{border-left:4px solid #d55e00;padding-left:.7em}.key svg{vertical-align:middle;margin-left:.8em}
      figure{display:inline-block;margin:.4em 1em .8em 0;vertical-align:bottom;max-width:100%}
      figure>svg{max-width:100%;height:auto}figcaption{font-size:.85em;text-align:center}
      .table,pre{overflow:auto;max-height:32em;margin:1em 0}table{border-collapse:collapse;font-variant-numeric:tabular-nums}
      th,td{padding:.1em .8em;text-align:left;border-bottom:1px solid #e4e4e4}th{position:sticky;top:0;background:#f4f4f4}
      """;

  private final StringBuilder body = new StringBuilder();
  private final List<String> titles = new ArrayList<>();

  /** Starts the part of the page that belongs to one calculation, with the title of its sheet. */
  public Page head(Sheet sheet) {
    for (Sheet.Block block : sheet.blocks()) {
      if (block.kind() == Sheet.Kind.TITLE) {
        title(block.text());
      } else if (block.kind() == Sheet.Kind.INTRODUCTION) {
        paragraph(block.text().replaceAll("\n(?=\\p{Lu})", ". ").replace('\n', ' ') + ".");
      }
    }
    return this;
  }

  /** Adds the tables and notes of a sheet. */
  public Page body(Sheet sheet) {
    for (Sheet.Block block : sheet.blocks()) {
      switch (block.kind()) {
        case TABLE ->
            section(block.text().isEmpty() ? "Numbers" : block.text()).table(block.grid());
        case NOTE, REMARK -> paragraph(block.text());
        case LINES -> formulas(List.of(block.text()));
        default -> {}
      }
    }
    return this;
  }

  /** Adds a title. */
  public Page title(String text) {
    titles.add(text);
    return element("h1", "", text);
  }

  /** Starts a section. */
  public Page section(String text) {
    return element("h2", "", text);
  }

  /** Adds the main finding. */
  public Page headline(String text) {
    return element("p", " class=\"headline\"", text);
  }

  /** Adds a caution. */
  public Page warning(String text) {
    return element("p", " class=\"warning\"", text);
  }

  /** Adds a paragraph. */
  public Page paragraph(String text) {
    return element("p", "", text);
  }

  /** Adds lines in a fixed-width font. */
  public Page formulas(List<String> lines) {
    return element("pre", "", String.join("\n", lines));
  }

  /** Explains the symbols of the plots, given what counts as settled. */
  public Page key(String settled) {
    Map<Trust, String> meanings =
        new EnumMap<>(
            Map.of(
                Trust.SETTLED,
                "settled: " + settled,
                Trust.UNSETTLED,
                "unsettled, or still at its x = 0 value",
                Trust.COMPLEX,
                "complex (real part)",
                Trust.UNSOLVED,
                "unsolved"));
    body.append("<p class=\"key\">");
    meanings.forEach(
        (trust, meaning) ->
            body.append(new Svg().add("%s", trust.symbol("#222", 0)).document(-8, -8, 16, 16))
                .append(Svg.escape(meaning))
                .append(' '));
    body.append("</p>\n");
    return this;
  }

  /** Adds a table. */
  public Page table(Grid grid) {
    body.append("<div class=\"table\"><table>");
    row("th", grid.columns());
    grid.cells().forEach(cells -> row("td", cells));
    body.append("</table></div>\n");
    return this;
  }

  /** Adds a plot, with links that save it and its data. */
  public Page chart(Chart chart) {
    String svg = chart.svg();
    return figure(
        svg,
        download(chart.title(), "svg", "image/svg+xml", svg)
            + " "
            + download(chart.title(), "csv", "text/csv", chart.data().csv()));
  }

  /** Adds a {@link Picture}, with a link that saves it. */
  public Page picture(String caption, String svg) {
    return figure(svg, Svg.escape(caption) + " " + download(caption, "svg", "image/svg+xml", svg));
  }

  /** Returns the page. */
  public String html() {
    return "<!DOCTYPE html>\n"
        + "<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\""
        + " content=\"width=device-width,initial-scale=1\"><meta"
        + " http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src"
        + " 'unsafe-inline'\">\n"
        + "<title>"
        + Svg.escape(titles.size() == 1 ? titles.get(0) : "Glueball")
        + "</title>\n<style>"
        + STYLE
        + "</style></head><body>\n"
        + body
        + "<p>Computed by Glueball "
        + Svg.escape(
            Objects.requireNonNullElse(
                Page.class.getPackage().getImplementationVersion(), "unreleased"))
        + ". Its coupled cluster method is that of Sch\u00fctte, Zheng and Hamer,"
        + " hep-lat/9603026.</p>\n"
        + "</body></html>\n";
  }

  private Page figure(String svg, String caption) {
    body.append("<figure>")
        .append(svg)
        .append("<figcaption>")
        .append(caption)
        .append("</figcaption></figure>\n");
    return this;
  }

  private static String download(String title, String extension, String type, String content) {
    String name = title.replaceAll("[^A-Za-z0-9+.-]+", "_");
    return "<a download=\""
        + name
        + "."
        + extension
        + "\" href=\"data:"
        + type
        + ";base64,"
        + Base64.getEncoder().encodeToString(content.getBytes(StandardCharsets.UTF_8))
        + "\">"
        + extension.toUpperCase(Locale.ROOT)
        + "</a>";
  }

  private void row(String tag, List<String> cells) {
    body.append("<tr>");
    cells.forEach(cell -> element(tag, "", cell));
    body.append("</tr>");
  }

  private Page element(String tag, String attributes, String text) {
    body.append('<')
        .append(tag)
        .append(attributes)
        .append('>')
        .append(Svg.escape(text))
        .append("</")
        .append(tag)
        .append(">\n");
    return this;
  }
}
