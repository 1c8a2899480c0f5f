package org.glueball.launcher.option;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.glueball.description.Description;
import org.glueball.input.BadInput;
import org.glueball.input.FileNames;
import org.glueball.input.Names;
import org.glueball.input.Node;
import org.glueball.input.Numbers;
import org.glueball.input.StructuredText;
import org.glueball.input.TextFile;
import org.glueball.method.ExactMethod;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;

/** Reads a JSON or YAML job, or the job inside a result, as the options that it stands for. */
public final class JobFile {
  /** The version of job files and of results. */
  public static final int FORMAT_VERSION = 1;

  /** Fields of a result that are spelled like keys of a job. */
  private static final Set<String> RESULT_FIELDS =
      Set.of(
          "continuum",
          "qubits",
          "plugins",
          "tension",
          "against",
          "charges",
          "size",
          "cutoff",
          "open",
          "boundary",
          "formatversion");

  private final Path file;
  private final List<Usage> commands;
  private final List<Option<?>> options;
  private final List<String> keys = new ArrayList<>(List.of("command", "formatVersion", "$schema"));
  private final Map<String, Options.Given> values = new TreeMap<>();
  private final Map<String, String> places = new HashMap<>();
  private Usage command;

  private JobFile(Path file, List<Usage> commands) {
    this.file = file;
    this.commands = commands;
    command = commands.get(0);
    options = Usage.optionsOf(commands);
    options.forEach(option -> keys.add(option.key()));
  }

  /** Returns the JSON Schema of the job files of some commands, in their preferred spelling. */
  public static JsonObject schema(List<Usage> commands) {
    JsonObject properties =
        Json.object("$schema", Json.object("type", "string"))
            .with("formatVersion", Json.object("const", FORMAT_VERSION))
            .with(
                "command",
                Json.object("description", "Default: " + commands.get(0) + ".")
                    .with("enum", commands));
    Usage.optionsOf(commands).forEach(option -> properties.put(option.key(), option.schema()));
    return Json.object("$schema", "https://json-schema.org/draft/2020-12/schema")
        .with("title", "Glueball job")
        .with("type", "object")
        .with("additionalProperties", false)
        .with("properties", properties);
  }

  /**
   * Reads the job of one of some commands, of which the first is the default. Paths in it count
   * from its folder.
   *
   * @throws BadInput with the line of the mistake
   */
  public static Options read(Path file, List<Usage> commands) {
    return parse(file, TextFile.read(file), commands);
  }

  /** Reads the same from the file's text. */
  public static Options parse(Path file, String text, List<Usage> commands) {
    return new StructuredText(file.toString(), text).read(new JobFile(file, commands)::readFrom);
  }

  /**
   * The keys under "job" and those beside it make one job. Only a result has other fields, which
   * are skipped.
   */
  private Options readFrom(StructuredText text) throws IOException {
    boolean result = isResult(text);
    try (JsonParser parser = text.parser()) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String typed = parser.currentName();
        String plain = Names.plain(typed);
        String place = text.place(parser);
        if (parser.nextToken() == JsonToken.START_OBJECT && plain.equals("job")) {
          text.node(parser).fields().forEach((key, value) -> accept(key, value.place(), value));
        } else if (result
            && (RESULT_FIELDS.contains(plain)
                || keys.stream().map(Names::plain).noneMatch(plain::equals))) {
          parser.skipChildren();
        } else {
          key(typed, place);
          if (parser.currentToken() != JsonToken.VALUE_NULL) {
            accept(typed, place, text.node(parser));
          }
        }
      }
      text.requireEnd(parser, "job");
    }
    if (result) {
      restoreCutoff();
    }
    return new Options(command, values);
  }

  /** Up to release 1.3.0 a result did not record the default cutoff, which was the least. */
  private void restoreCutoff() {
    Options.Given methods = values.get("method");
    boolean exact =
        command.option("method").isEmpty()
            || (methods != null && methods.texts().contains(ExactMethod.NAME));
    if (exact && command.option(FiniteOptions.CUTOFF.key()).isPresent()) {
      values.putIfAbsent(
          FiniteOptions.CUTOFF.key(),
          new Options.Given(file.toString(), List.of(FiniteOptions.LEAST)));
    }
  }

  private static boolean isResult(StructuredText text) throws IOException {
    Set<String> keys = new HashSet<>();
    try (JsonParser parser = text.parser()) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new BadInput(
            text.place(parser) + ": a job is a set of keys and values, such as 'order: 5'");
      }
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        keys.add(Names.plain(parser.currentName()));
        parser.nextToken();
        parser.skipChildren();
      }
    }
    return keys.contains("job")
        && !Collections.disjoint(keys, Set.of("program", "convention", "points", "results"));
  }

  private String key(String typed, String place) {
    String key = Names.nearest(typed, keys);
    if (!Names.plain(key).equals(Names.plain(typed))) {
      throw new BadInput(
          place + ": unknown key " + Names.quoted(typed) + "; the nearest is '" + key + "'");
    }
    return key;
  }

  private void accept(String typed, String place, Node value) {
    String key = key(typed, place);
    String earlier = places.put(key, place);
    if (earlier != null) {
      throw new BadInput(
          place
              + ": the key '"
              + key
              + "' is repeated; it was given on "
              + earlier.substring(earlier.lastIndexOf("line ")));
    }
    OptionType type = option(key).map(Option::type).orElse(OptionType.TEXT);
    Options.Given given = new Options.Given(place + ", " + key, texts(key, type, value));
    try {
      accept(key, type, given);
    } catch (BadInput | InvalidPathException e) {
      throw new BadInput(given.origin() + ": " + e.getMessage());
    }
  }

  private Optional<Option<?>> option(String key) {
    return options.stream().filter(option -> option.key().equals(key)).findFirst();
  }

  private void accept(String key, OptionType type, Options.Given given) {
    String text = String.join(",", given.texts());
    if (key.equals("command")) {
      command =
          Names.choose("command", text.replaceFirst("(?i)ize$", "ise"), commands, String::valueOf);
    } else if (key.equals("formatVersion")) {
      if (Numbers.whole(text, 1, Integer.MAX_VALUE) > FORMAT_VERSION) {
        throw new BadInput(
            "version " + text + " needs a later Glueball; this one reads up to " + FORMAT_VERSION);
      }
    } else if (!key.equals("$schema") && (type != OptionType.FLAG || Names.isTrue(text))) {
      List<String> texts = given.texts().stream().map(item -> located(type, item)).toList();
      values.put(key, new Options.Given(given.origin(), texts));
    }
  }

  /** Makes the paths in a value count from the job's folder. */
  private String located(OptionType type, String text) {
    if (type == OptionType.PLUGIN_NAMES) {
      return Numbers.split(text, ",").stream()
          .map(name -> Description.isFile(name) ? beside(name) : name)
          .collect(Collectors.joining(","));
    }
    return type.namesAFile() && !text.isBlank() && !text.equals("-") ? beside(text) : text;
  }

  private String beside(String name) {
    return file.resolveSibling(FileNames.of(name)).toString();
  }

  private static List<String> texts(String key, OptionType type, Node value) {
    if (type == OptionType.DESCRIPTIONS) {
      return (value.hasKeys() ? List.of(value) : value.items())
          .stream().map(item -> Json.print(item.plain())).toList();
    }
    if (value.hasKeys() && type == OptionType.SETTINGS) {
      return value.fields().entrySet().stream()
          .map(field -> field.getKey() + "=" + field.getValue().text())
          .toList();
    }
    boolean momentum = type == OptionType.MOMENTA;
    if (value.hasKeys()
        || value.items().stream()
            .anyMatch(item -> item.hasKeys() || (item.isList() && !momentum))) {
      throw value.mistake(key + " needs a value or a flat list of values");
    }
    List<String> texts =
        value.items().stream()
            .map(item -> item.items().stream().map(Node::text).collect(Collectors.joining(",")))
            .toList();
    // A flat list is one momentum's coordinates, or one path's points.
    boolean coordinates =
        momentum
            && value.items().stream()
                .noneMatch(
                    item ->
                        item.isList()
                            || item.text().contains(",")
                            || GivenMomentum.isName(item.text()));
    return coordinates || type == OptionType.POINTS ? List.of(String.join(",", texts)) : texts;
  }
}
