package org.glueball.launcher.result;

import java.util.List;
import java.util.Map;
import org.glueball.launcher.host.Installation;
import org.glueball.launcher.job.JobFile;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.report.Page;
import org.glueball.sampling.BinnedArray;

/** What a command found, in every form of output. */
public interface Result {
  /** Returns the fields of the JSON document. */
  Map<String, Object> json();

  /** Returns the text for a terminal. */
  String text();

  /** Returns the rows for CSV. */
  Grid grid();

  /** Returns LaTeX; only {@code dmap} is asked for it. */
  default String latex() {
    throw new UnsupportedOperationException("this result has no LaTeX form");
  }

  /** Adds plots and tables to a page. */
  default void report(Page page) {
    page.table(grid());
  }

  /** Returns what a user should know about an answer that was given all the same. */
  default List<String> warnings() {
    return List.of();
  }

  /** Returns the JSON document: the format, the program and the fields. */
  default Map<String, Object> document() {
    Map<String, Object> document =
        Json.object(
            "formatVersion",
            JobFile.FORMAT_VERSION,
            "program",
            Json.object("name", "Glueball", "version", Installation.version()));
    document.putAll(json());
    return document;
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
