package org.glueball.launcher.option;

import java.util.List;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;

/** What an option takes, on the command line and in a job file. */
public enum OptionType {
  FLAG(Shape.FLAG, "boolean", ""),
  TEXT(Shape.SINGLE, "string", ""),
  FILE(Shape.SINGLE, "string", ""),
  NUMBER(Shape.SINGLE, "number string", ""),
  COUNT(Shape.SINGLE, "integer string", ""),
  /** Named points that together are one value. */
  POINTS(Shape.SINGLE, "string array", "string"),
  NUMBERS(Shape.LIST, "number string array", "number string"),
  NAMES(Shape.LIST, "string array", "string"),
  /** Names of plugins, or files that describe them. */
  PLUGIN_NAMES(Shape.LIST, "string array", "string"),
  /** KEY=VALUE, or an object. */
  SETTINGS(Shape.LIST, "object string array", "number string"),
  FILES(Shape.REPEATED, "string array", "string"),
  MOMENTA(Shape.REPEATED, "string array", "number string array"),
  /** Objects, which the command line takes as JSON. */
  DESCRIPTIONS(Shape.REPEATED, "array object", "object");

  /** How values are typed on the command line. */
  public enum Shape {
    /** Nothing. */
    FLAG,
    /** One value. */
    SINGLE,
    /** Values separated by commas. */
    LIST,
    /** One value each time that it is given. */
    REPEATED
  }

  private final Shape shape;
  private final String jsonTypes;
  private final String itemTypes;

  OptionType(Shape shape, String jsonTypes, String itemTypes) {
    this.shape = shape;
    this.jsonTypes = jsonTypes;
    this.itemTypes = itemTypes;
  }

  public Shape shape() {
    return shape;
  }

  /** Tells whether a value is a path. */
  public boolean namesAFile() {
    return this == FILE || this == FILES;
  }

  /** Returns its part of a JSON Schema. */
  JsonObject schema() {
    JsonObject items = itemTypes.isEmpty() ? null : Json.object("type", oneOrMore(itemTypes));
    return Json.object("minimum", this == COUNT ? 1 : null)
        .with("type", oneOrMore(jsonTypes))
        .with(this == SETTINGS ? "additionalProperties" : "items", items);
  }

  private static Object oneOrMore(String types) {
    return types.contains(" ") ? List.of(types.split(" ")) : types;
  }
}
