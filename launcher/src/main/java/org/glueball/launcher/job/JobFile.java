package org.glueball.launcher.job;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads a JSON or YAML job, or the job inside a result, as the options that it stands for. */
public final class JobFile {
  /** The version of job files and of results. */
  public static final int FORMAT_VERSION = 1;

  private static final List<String> OTHER_KEYS = List.of("command", "formatVersion", "$schema");

  private final Path file;
  private final JsonParser parser;
  private final Map<Option, Options.Given> values = new TreeMap<>();
  private Command command = Command.SPECTRUM;

  private JobFile(Path file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  /**
   * Reads a file. Paths in it count from its folder.
   *
   * @throws BadInput with the line of the mistake
   */
  public static Options read(Path file) {
    return parse(file, TextFile.read(file));
  }

  static Options parse(Path file, String text) {
    JsonFactory factory = factory(file, text);
    try (JsonParser search = factory.createParser(text);
        JsonParser whole = factory.createParser(text)) {
      JobFile result = new JobFile(file, search);
      if (result.findJobOfResult()) {
        return result.readJob();
      }
      whole.nextToken();
      JobFile job = new JobFile(file, whole);
      Options options = job.readJob();
      if (whole.nextToken() != null) {
        throw job.mistake("there is more after the job; a file holds one");
      }
      return options;
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      String reason =
          e.getOriginalMessage()
              .lines()
              .filter(part -> !part.isBlank() && !part.startsWith(" "))
              .collect(Collectors.joining(": "));
      throw new BadInput(
          file
              + line
              + ": not valid "
              + factory.getFormatName()
              + ": "
              + reason.replaceAll(" \\(start marker.*|, from `.*`", ""));
    } catch (IOException e) {
      throw new BadInput("cannot read " + file + ": " + e.getMessage());
    }
  }

  private static JsonFactory factory(Path file, String text) {
    StreamReadConstraints limits =
        StreamReadConstraints.builder().maxNestingDepth(Limits.NESTING).build();
    String first =
        text.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .findFirst()
            .orElse("");
    if (file.toString().matches("(?i).*\\.ya?ml")
        || !(first.startsWith("{") || first.startsWith("/"))) {
      return YAMLFactory.builder().streamReadConstraints(limits).build();
    }
    return JsonFactory.builder()
        .streamReadConstraints(limits)
        .enable(
            JsonReadFeature.ALLOW_JAVA_COMMENTS,
            JsonReadFeature.ALLOW_YAML_COMMENTS,
            JsonReadFeature.ALLOW_TRAILING_COMMA,
            JsonReadFeature.ALLOW_SINGLE_QUOTES,
            JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES,
            JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
            JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
        .build();
  }

  /** Stops at the start of the object "job" of a result; a job has no such key. */
  private boolean findJobOfResult() throws IOException {
    if (parser.nextToken() != JsonToken.START_OBJECT) {
      throw mistake("a job is a set of keys and values, such as 'order: 5'");
    }

    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = Names.plain(parser.currentName());

      if (parser.nextToken() == JsonToken.START_OBJECT && key.equals("job")) {
        return true;
      }
      parser.skipChildren();
    }
    return false;
  }

  private Options readJob() throws IOException {
    List<String> keys =
        Stream.concat(OTHER_KEYS.stream(), Option.ofJobFiles().stream().map(Option::key)).toList();
    Map<String, Integer> lines = new HashMap<>();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String typed = parser.currentName();
      String key = Names.nearest(typed, keys);
      if (!Names.plain(key).equals(Names.plain(typed))) {
        throw mistake("unknown key " + Names.quoted(typed) + "; the nearest is '" + key + "'");
      }
      Integer earlier = lines.put(key, parser.currentTokenLocation().getLineNr());
      if (earlier != null) {
        throw mistake("the key '" + key + "' is repeated; it was given on line " + earlier);
      }
      String origin = place() + ", " + key;
      parser.nextToken();
      List<String> texts = texts(key);
      try {
        accept(key, new Options.Given(origin, texts));
      } catch (BadInput | InvalidPathException e) {
        throw new BadInput(origin + ": " + e.getMessage());
      }
    }
    return new Options(command, values);
  }

  private void accept(String key, Options.Given given) {
    String text = String.join(",", given.texts());
    if (key.equals("command")) {
      command = Names.choose("command", text, Command.CALCULATIONS, String::valueOf);
    } else if (key.equals("formatVersion")
        && Numbers.whole(text, 1, Integer.MAX_VALUE) > FORMAT_VERSION) {
      throw new BadInput(
          "version " + text + " needs a later Glueball; this one reads up to " + FORMAT_VERSION);
    } else if (!OTHER_KEYS.contains(key)) {
      Option option = Names.choose("key", key, Option.ofJobFiles(), Option::key);
      if (option.namesAFile()) {
        values.put(
            option,
            new Options.Given(
                given.origin(),
                given.texts().stream()
                    .map(name -> name.isBlank() ? name : file.resolveSibling(name).toString())
                    .toList()));
      } else if (option.shape() != Option.Shape.FLAG || isTrue(text)) {
        values.put(option, given);
      }
    }
  }

  private static boolean isTrue(String text) {
    List<String> words = List.of("true", "yes", "on", "1", "false", "no", "off", "0");
    return words.indexOf(Names.choose("truth value", text, words, word -> word)) < words.size() / 2;
  }

  private List<String> texts(String key) throws IOException {
    List<String> texts = new ArrayList<>();
    if (parser.currentToken() == JsonToken.START_OBJECT && key.equals(Option.SET.key())) {
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String name = parser.currentName();
        parser.nextToken();
        texts.add(name + "=" + scalar(key));
      }
    } else if (parser.currentToken() == JsonToken.START_ARRAY) {
      boolean momentum = key.equals(Option.MOMENTUM.key());
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        texts.add(
            momentum && parser.currentToken() == JsonToken.START_ARRAY
                ? String.join(",", texts(key))
                : scalar(key));
      }
      // A flat list is one momentum's coordinates, or one path's points.
      if ((momentum && texts.stream().allMatch(text -> text.matches("[^,\\p{L}][^,]*")))
          || key.equals(Option.PATH.key())) {
        return List.of(String.join(",", texts));
      }
    } else {
      texts.add(scalar(key));
    }
    return texts;
  }

  private String scalar(String key) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == null
        || !token.isScalarValue()
        || token == JsonToken.VALUE_NULL
        || token == JsonToken.VALUE_EMBEDDED_OBJECT) {
      throw mistake(key + " needs a value or a flat list of values");
    }
    if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
      throw mistake("YAML aliases are not read; write out the value of " + key);
    }
    if (parser.getText().indexOf(TextFile.UNDECODED) >= 0) {
      throw mistake("the value of " + key + " is not valid Unicode; save the file as UTF-8");
    }
    return parser.getText().strip();
  }

  private String place() {
    return file + ", line " + Math.max(1, parser.currentTokenLocation().getLineNr());
  }

  private BadInput mistake(String reason) {
    return new BadInput(place() + ": " + reason);
  }
}
