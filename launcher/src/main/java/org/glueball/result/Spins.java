package org.glueball.result;

import java.util.List;
import java.util.function.Function;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;

/** Tells scripts which sectors a J^PC stands for. */
public final class Spins {
  private static final int HIGHEST = 4;

  private Spins() {}

  /** Returns the sectors of each J^PC that has any. */
  public static JsonObject json(Function<String, List<?>> sectors) {
    JsonObject json = Json.object();
    for (int spin = 0; spin <= HIGHEST; spin++) {
      for (String signs : List.of("++", "-+", "+-", "--")) {
        json.with(spin + signs, Json.listIfAny(sectors.apply(spin + signs), String::valueOf));
      }
    }
    return json;
  }
}
