package org.glueball.input;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.glueball.api.Refusal;
import org.jspecify.annotations.Nullable;

/** A value of a JSON or YAML file, which knows where it stands: a text, a list or a set of keys. */
public final class Node {
  private final String place;
  private final @Nullable String text;
  private final @Nullable List<Node> items;
  private final @Nullable Map<String, Node> fields;

  private Node(
      String place,
      @Nullable String text,
      @Nullable List<Node> items,
      @Nullable Map<String, Node> fields) {
    this.place = place;
    this.text = text;
    this.items = items;
    this.fields = fields;
  }

  Node(String place, String text) {
    this(place, text, null, null);
  }

  Node(String place, List<Node> items) {
    this(place, null, items, null);
  }

  Node(String place, Map<String, Node> fields) {
    this(place, null, null, fields);
  }

  Node at(String otherPlace) {
    return new Node(otherPlace, text, items, fields);
  }

  /** Tells whether this is a list. */
  public boolean isList() {
    return items != null;
  }

  /** Tells whether this is a set of keys. */
  public boolean hasKeys() {
    return fields != null;
  }

  /** Returns the text of a single value. */
  public String text() {
    if (text == null) {
      throw mistake("a single value is needed here");
    }
    return text;
  }

  /** Returns the items of a list; a single value is a list of one. */
  public List<Node> items() {
    if (fields != null) {
      throw mistake("a value or a list of values is needed here");
    }
    return items == null ? List.of(this) : items;
  }

  /** Returns the values by their keys, as those were typed. */
  public Map<String, Node> fields() {
    if (fields == null) {
      throw mistake("a set of keys and values is needed here, such as 'name: value'");
    }
    return fields;
  }

  /** Returns the values by their keys, which must be among some known ones, in any letter case. */
  public Map<String, Node> fields(List<String> known) {
    Map<String, Node> values = new LinkedHashMap<>();
    fields()
        .forEach(
            (typed, value) -> {
              String key = Names.nearest(typed, known);
              if (!Names.plain(key).equals(Names.plain(typed))) {
                throw value.mistake(
                    "unknown key " + Names.quoted(typed) + "; the nearest is '" + key + "'");
              }
              if (values.put(key, value) != null) {
                throw value.mistake("the key '" + key + "' is repeated");
              }
            });
    return values;
  }

  /** Parses a single value, and names this place in any refusal. */
  public <T> T as(Function<String, T> parser) {
    String value = text();
    try {
      return parser.apply(value);
    } catch (BadInput | Refusal e) {
      throw mistake(String.valueOf(e.getMessage()));
    }
  }

  /** Returns the same as plain maps, lists and texts. */
  public Object plain() {
    if (fields == null) {
      return items == null ? text() : items.stream().map(Node::plain).toList();
    }
    Map<String, Object> values = new LinkedHashMap<>();
    fields.forEach((key, value) -> values.put(key, value.plain()));
    return values;
  }

  /** Returns the file and line. */
  public String place() {
    return place;
  }

  /** Returns the refusal of this value. */
  public BadInput mistake(String reason) {
    return new BadInput(place + ": " + reason);
  }
}
