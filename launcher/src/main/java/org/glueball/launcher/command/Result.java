package org.glueball.launcher.command;

import java.util.List;
import java.util.Map;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.report.Page;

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

  /** Returns one line for each thing that could not be done. */
  default List<String> problems() {
    return List.of();
  }
}
