package org.glueball.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * Builds and prints JSON from maps, lists and plain values. It needs Jackson's streaming layer
 * only, which starts much faster than its object mapper.
 */
public final class Json {
  private Json() {}

  /** Returns an empty object. */
  public static JsonObject object() {
    return new JsonObject();
  }

  /** Returns an object with a first field. */
  public static JsonObject object(String key, @Nullable Object value) {
    return object().with(key, value);
  }

  /** Returns an array with an item for each element. */
  public static <T, J> List<J> list(Collection<T> elements, Function<T, J> item) {
    return elements.stream().map(item).toList();
  }

  /** Returns an array, or null in place of an empty one, so that its key is left out. */
  public static <T, J> @Nullable List<J> listIfAny(Collection<T> elements, Function<T, J> item) {
    return elements.isEmpty() ? null : list(elements, item);
  }

  /** Prints a value. Fractions become strings; a double that is not finite becomes null. */
  public static String print(Object value) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter(
                  Separators.createDefaultInstance()
                      .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
              .withObjectIndenter(new DefaultIndenter("  ", "\n")));
      write(json, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text + "\n";
  }

  private static void write(JsonGenerator json, Object value) throws IOException {
    if (value instanceof Map<?, ?> object) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : object.entrySet()) {
        json.writeFieldName(String.valueOf(field.getKey()));
        write(json, field.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> array) {
      json.writeStartArray();
      for (Object item : array) {
        write(json, item);
      }
      json.writeEndArray();
    } else if (value instanceof BigFraction fraction) {
      json.writeString(Text.fraction(fraction));
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      json.writeNull();
    } else if (value instanceof Number || value instanceof Boolean) {
      json.writeObject(value);
    } else {
      json.writeString(value.toString());
    }
  }
}
