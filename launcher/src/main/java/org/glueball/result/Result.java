package org.glueball.result;

import java.util.List;
import java.util.Map;
import org.glueball.method.BinnedArray;
import org.glueball.output.Grid;
import org.glueball.output.JsonObject;
import org.glueball.output.Latex;
import org.glueball.output.Sheet;
import org.glueball.report.Page;

/** What a command found, in every form of output. */
public interface Result {
  /** Returns the fields of the JSON document. */
  JsonObject json();

  /** Returns the tables and notes for a terminal. */
  Sheet sheet();

  /** Returns those for a report, which has room for every number. */
  default Sheet fullSheet() {
    return sheet();
  }

  /** Returns the rows for CSV. */
  Grid grid();

  /** Returns the tables for a paper. */
  default String latex() {
    return Latex.of(sheet());
  }

  /** Adds plots and pictures to a report. */
  default void draw(Page page) {}

  /** Writes its part of a report: the title, the plots, and then the tables. */
  default void report(Page page) {
    Sheet sheet = fullSheet();
    draw(page.head(sheet));
    page.body(sheet);
  }

  /** Returns what a user should know about an answer that was given all the same. */
  default List<String> warnings() {
    return List.of();
  }

  /** Returns one line for each thing that could not be done. */
  default List<String> problems() {
    return List.of();
  }

  /** Returns the arrays for {@code --data}, by name. */
  default Map<String, BinnedArray> arrays() {
    return Map.of();
  }
}
