package org.glueball.output;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows under column heads, for a terminal or a spreadsheet. A null cell is empty. */
public final class Grid {
  private final List<String> columns;
  private final List<List<@Nullable Object>> rows = new ArrayList<>();

  /** Starts an empty grid. */
  public Grid(String... columns) {
    this(List.of(columns));
  }

  /** Starts an empty grid. */
  public Grid(List<String> columns) {
    this.columns = List.copyOf(columns);
  }

  /** Adds a row; cells left out at its end are empty. */
  public Grid add(@Nullable Object... cells) {
    rows.add(Arrays.asList(Arrays.copyOf(cells, columns.size(), Object[].class)));
    return this;
  }

  /** Adds a row of the values that the column heads name; others are empty. */
  public Grid addFields(JsonObject fields) {
    return add(columns.stream().map(fields::get).toArray());
  }

  /** Adds a row for each of some objects, in the same way. */
  public Grid addAll(List<JsonObject> objects) {
    objects.forEach(this::addFields);
    return this;
  }

  /** Tells whether there is no row. */
  public boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Adds the rows of a grid with the same columns. */
  public Grid append(Grid other) {
    rows.addAll(other.rows);
    return this;
  }

  /** Returns the column heads. */
  public List<String> columns() {
    return columns;
  }

  /** Returns the rows as text. */
  public List<List<String>> cells() {
    return rows.stream()
        .map(row -> row.stream().map(cell -> cell == null ? "" : cell.toString()).toList())
        .toList();
  }

  /** Returns the rows of several grids with the same columns, each led by its own first cells. */
  public static Grid stacked(
      List<String> leadingColumns, List<List<Object>> leadingCells, List<Grid> grids) {
    Grid all =
        new Grid(Stream.concat(leadingColumns.stream(), grids.get(0).columns.stream()).toList());
    for (int k = 0; k < grids.size(); k++) {
      for (List<@Nullable Object> row : grids.get(k).rows) {
        all.add(Stream.concat(leadingCells.get(k).stream(), row.stream()).toArray());
      }
    }
    return all;
  }

  /** Returns aligned text: columns of numbers to the right, others to the left. */
  public String text() {
    List<List<String>> lines = new ArrayList<>(cells());
    lines.add(0, columns);
    List<StringBuilder> text = Stream.generate(StringBuilder::new).limit(lines.size()).toList();
    for (int column = 0; column < columns.size(); column++) {
      int index = column;
      int width = lines.stream().mapToInt(line -> line.get(index).length()).max().orElseThrow();
      boolean numeric =
          lines.stream().skip(1).allMatch(line -> line.get(index).matches("[-+0-9.e/]*"));
      for (int row = 0; row < lines.size(); row++) {
        String cell = lines.get(row).get(column);
        String padding = " ".repeat(width - cell.length());
        text.get(row).append(numeric ? padding + cell : cell + padding).append("  ");
      }
    }
    return text.stream()
        .map(line -> line.toString().stripTrailing() + "\n")
        .collect(Collectors.joining());
  }

  /** Returns CSV. Text that a spreadsheet would take for a formula gets an apostrophe. */
  public String csv() {
    StringWriter text = new StringWriter();
    try (JsonGenerator csv = new CsvFactory().createGenerator(text)) {
      write(csv, columns);
      for (List<@Nullable Object> row : rows) {
        write(csv, row);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static void write(JsonGenerator csv, List<? extends @Nullable Object> row)
      throws IOException {
    csv.writeStartArray();
    for (Object cell : row) {
      String text = cell == null ? "" : cell.toString();
      if (cell instanceof Number) {
        csv.writeNumber(text);
      } else {
        csv.writeString(text.matches("(?s)(\\s*[-=+@]|[\\t\\r]).*") ? "'" + text : text);
      }
    }
    csv.writeEndArray();
  }
}
