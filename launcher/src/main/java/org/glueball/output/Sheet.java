package org.glueball.output;

import java.util.ArrayList;
import java.util.List;

/**
 * Tables and notes in the order in which they are read. A terminal, LaTeX and a report show the
 * same sheet.
 */
public final class Sheet {
  private final List<Block> blocks = new ArrayList<>();

  /** What a block is. */
  public enum Kind {
    TITLE,
    /** The lines under a title. */
    INTRODUCTION,
    TABLE,
    /** A paragraph of its own. */
    NOTE,
    /** A paragraph that belongs to the table above it. */
    REMARK,
    /** Lines that must not be broken, such as commands. */
    LINES
  }

  /**
   * One part of a sheet. The text of a table is its heading, and other blocks have an empty grid.
   */
  public record Block(Kind kind, String text, Grid grid) {}

  /** Starts the part that belongs to one calculation. */
  public Sheet title(String title, List<String> introduction) {
    return add(Kind.TITLE, title).add(Kind.INTRODUCTION, String.join("\n", introduction));
  }

  /** Adds a table, unless it has no row. The heading may be empty. */
  public Sheet table(String heading, Grid grid) {
    if (!grid.isEmpty()) {
      blocks.add(new Block(Kind.TABLE, heading, grid));
    }
    return this;
  }

  /** Adds a paragraph, unless it is empty. */
  public Sheet note(String paragraph) {
    return add(Kind.NOTE, paragraph);
  }

  /** Adds a paragraph right under the last table, unless it is empty. */
  public Sheet remark(String paragraph) {
    return add(Kind.REMARK, paragraph);
  }

  /** Adds one line as it is. */
  public Sheet line(String line) {
    return add(Kind.LINES, line);
  }

  /** Adds lines under a heading, if there are any. */
  public Sheet lines(String heading, List<String> lines) {
    return lines.isEmpty() ? this : line(heading + "\n" + String.join("\n", lines));
  }

  /** Adds all of another sheet. */
  public Sheet append(Sheet other) {
    blocks.addAll(other.blocks);
    return this;
  }

  private Sheet add(Kind kind, String text) {
    if (!text.isEmpty()) {
      blocks.add(new Block(kind, text, new Grid()));
    }
    return this;
  }

  public List<Block> blocks() {
    return List.copyOf(blocks);
  }

  /** Returns the text for a terminal. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (Block block : blocks) {
      boolean attached =
          text.isEmpty() || block.kind() == Kind.REMARK || block.kind() == Kind.INTRODUCTION;
      text.append(attached ? "" : "\n").append(text(block));
    }
    return text.toString();
  }

  private static String text(Block block) {
    return switch (block.kind()) {
      case TITLE, INTRODUCTION, LINES -> block.text() + "\n";
      case NOTE, REMARK -> Text.wrapped(block.text());
      case TABLE -> (block.text().isEmpty() ? "" : block.text() + "\n") + block.grid().text();
    };
  }
}
