package org.glueball.launcher.job;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.List;
import org.glueball.engine.Elements;
import org.glueball.engine.Truncation;

/** The JSON Schema of job files, in their preferred spelling. */
public final class JobSchema {
  private JobSchema() {}

  /** Derives the schema from the options. */
  public static ObjectNode create() {
    ObjectNode schema =
        JsonNodeFactory.instance
            .objectNode()
            .put("$schema", "https://json-schema.org/draft/2020-12/schema")
            .put("title", "Glueball job")
            .put("type", "object")
            .put("additionalProperties", false);
    ObjectNode properties = schema.putObject("properties");
    properties.putObject("$schema").put("type", "string");
    properties.putObject("formatVersion").put("const", JobFile.FORMAT_VERSION);
    choices(
        properties.putObject("command").put("description", "Default: spectrum."),
        Command.CALCULATIONS);
    for (Option option : Option.ofJobFiles()) {
      describe(option, properties.putObject(option.key()).put("description", option.description()));
    }
    return schema;
  }

  private static void describe(Option option, ObjectNode property) {
    switch (option) {
      case TRUNCATION -> choices(property, List.of(Truncation.Kind.values()));
      case ELEMENTS -> choices(property, List.of(Elements.values()));
      case FORMAT -> choices(property, List.of(Environment.Format.values()));
      case DEFINE -> types(property, "array", "object").putObject("items").put("type", "object");
      case PRECISION, SEED, STEP, CHARGES, TIME -> types(property, "number", "string");
      case LEVELS, PATH_STEPS, PRODUCT, THREADS, SLICES, CHAINS ->
          types(property.put("minimum", 1), "integer", "string");
      case ORDER, X, G2, BETA, TIMES, DISTANCE, SIZE, CUTOFF ->
          types(
              types(property, "number", "string", "array").putObject("items"), "number", "string");
      case MOMENTUM ->
          types(types(property, "string", "array").putObject("items"), "number", "string", "array");
      case SET, WEIGHT ->
          types(
              types(property, "object", "string", "array").putObject("additionalProperties"),
              "number",
              "string");
      case GROUP, LATTICE, SECTOR, SOLVER, PLUGINS, PATH, LOOP ->
          types(property, "string", "array").putObject("items").put("type", "string");
      default -> property.put("type", option.shape() == Option.Shape.FLAG ? "boolean" : "string");
    }
  }

  private static ObjectNode types(ObjectNode property, String... types) {
    Arrays.stream(types).forEach(property.putArray("type")::add);
    return property;
  }

  private static void choices(ObjectNode property, List<?> choices) {
    choices.stream().map(String::valueOf).forEach(property.putArray("enum")::add);
  }
}
