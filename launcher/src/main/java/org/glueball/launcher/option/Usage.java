package org.glueball.launcher.option;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;

/**
 * How a command is called.
 *
 * @param example a typical use, after the program's name
 * @param options in the order of its help, and of the job in its results
 */
public record Usage(String name, String description, String example, List<Option<?>> options) {
  /** Returns each option of some commands once. */
  public static List<Option<?>> optionsOf(List<Usage> commands) {
    Map<String, Option<?>> byKey = new LinkedHashMap<>();
    for (Usage command : commands) {
      command.options().forEach(option -> byKey.putIfAbsent(option.key(), option));
    }
    return List.copyOf(byKey.values());
  }

  /** Returns this command's variant of an option, if it takes one of that name. */
  public Optional<Option<?>> option(String key) {
    return options.stream().filter(option -> option.key().equals(key)).findFirst();
  }

  /** Returns a JSON Schema of its options, from which wrappers in other languages are made. */
  public JsonObject schema() {
    JsonObject properties = Json.object();
    options.forEach(option -> properties.put(option.key(), option.schema()));
    return Json.object("description", description)
        .with("type", "object")
        .with("properties", properties);
  }

  @Override
  public String toString() {
    return name;
  }
}
