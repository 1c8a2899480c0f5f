package org.glueball.launcher.result;

import java.util.Map;
import java.util.Optional;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Estimate;
import org.glueball.engine.Sector;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.output.Text;
import org.jspecify.annotations.Nullable;

/** The fields with which every point of a result begins, and the cells of an uncertain number. */
public final class PointFields {
  private PointFields() {}

  /** Returns the coupling in its three forms, and the status. */
  public static Map<String, Object> of(Coupling coupling, String status, @Nullable String message) {
    return Json.object(
        "x",
        coupling.x(),
        "g2",
        coupling.g2(),
        "beta",
        coupling.beta(),
        "status",
        status,
        "message",
        message);
  }

  /** Returns the fields with which every level begins, followed by more keys and values. */
  public static Map<String, Object> level(
      Sector sector, int index, double gap, double imaginary, @Nullable Object... more) {
    Map<String, Object> fields =
        Json.object(
            "sector", sector,
            "momentum", sector.momentum().fractions(),
            "index", index,
            "degeneracy", sector.degeneracy(),
            "gap", gap,
            "gapImaginary", imaginary);
    fields.putAll(Json.object(more));
    return fields;
  }

  /** Returns the digits of a value that mean something, or nothing. */
  public static String value(Optional<Estimate> estimate, int mostDecimals) {
    return estimate
        .map(found -> Text.rounded(found.value(), found.uncertainty(), mostDecimals))
        .orElse("");
  }

  /** Returns its uncertainty to the same decimal, or nothing. */
  public static String uncertainty(Optional<Estimate> estimate, int mostDecimals) {
    return estimate.map(found -> Text.uncertainty(found.uncertainty(), mostDecimals)).orElse("");
  }
}
