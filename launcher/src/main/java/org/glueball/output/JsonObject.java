package org.glueball.output;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A JSON object whose fields keep their order. */
public final class JsonObject extends LinkedHashMap<String, Object> {
  private static final long serialVersionUID = 1;

  JsonObject() {}

  /** Adds a field, unless its value is null or an empty optional. */
  public JsonObject with(String key, @Nullable Object value) {
    Object present = unwrapped(value);
    if (present != null) {
      put(key, present);
    }
    return this;
  }

  /** Adds the fields of another object. */
  public JsonObject with(Map<String, ?> others) {
    putAll(others);
    return this;
  }

  private static @Nullable Object unwrapped(@Nullable Object value) {
    if (value instanceof OptionalDouble number) {
      return number.isPresent() ? number.getAsDouble() : null;
    }
    if (value instanceof OptionalInt number) {
      return number.isPresent() ? number.getAsInt() : null;
    }
    return value instanceof Optional<?> optional ? optional.orElse(null) : value;
  }
}
