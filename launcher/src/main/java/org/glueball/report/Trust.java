package org.glueball.report;

import java.util.List;
import java.util.Locale;
import org.glueball.method.Mark;
import org.glueball.method.Value;

/** How far a plotted point can be believed, and the symbol that shows it. */
public enum Trust {
  SETTLED("<OUTLINE fill=\"%s\"/>"),
  UNSETTLED("<OUTLINE fill=\"#fff\" stroke=\"%s\" stroke-width=\"1.4\"/>"),
  COMPLEX("<path d=\"M0-5 5 4H-5z\" fill=\"#fff\" stroke=\"%s\" stroke-width=\"1.4\"/>"),
  ABOVE_THRESHOLD(
      "<path d=\"M0-5.5 5.5 0 0 5.5-5.5 0z\" fill=\"#fff\" stroke=\"%s\" stroke-width=\"1.4\"/>"),
  UNSOLVED("<path d=\"M-4-4 4 4M-4 4 4-4\" stroke=\"%s\" stroke-width=\"1.8\"/>");

  /** These tell the series of a chart apart without colour. */
  private static final List<String> OUTLINES =
      List.of(
          "circle r=\"3.5\"",
          "path d=\"M0 5 4.5-3.5H-4.5z\"",
          "path d=\"M5 0-3.5 4.5V-4.5z\"",
          "path d=\"M-5 0 3.5 4.5V-4.5z\"",
          "path d=\"M-4-4H4L-4 4H4z\"");

  private final String shape;

  Trust(String shape) {
    this.shape = shape;
  }

  static Trust of(Value value) {
    if (value.is(Mark.ABOVE_THRESHOLD)) {
      return ABOVE_THRESHOLD;
    }
    if (value.is(Mark.COMPLEX)) {
      return COMPLEX;
    }
    boolean open = value.errorKind() == Value.ErrorKind.TRUNCATION && !value.is(Mark.SETTLED);
    return open || value.is(Mark.UPPER_BOUND) || value.is(Mark.SCREENING_WINS)
        ? UNSETTLED
        : SETTLED;
  }

  String symbol(String colour, int series) {
    return shape.replace("OUTLINE", OUTLINES.get(series % OUTLINES.size())).replace("%s", colour);
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
