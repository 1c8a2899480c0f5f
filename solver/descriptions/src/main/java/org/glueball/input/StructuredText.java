package org.glueball.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Opens JSON or YAML as people write it, and words its syntax errors. */
public final class StructuredText {
  /** A quoted text, which is kept, or a tab that separates. */
  private static final Pattern TAB =
      Pattern.compile("(\"[^\"\n]*+\"|'[^'\n]*+'|(?m:^)[ \t]++(?=[^\n#]))|\t");

  private final String source;
  private final String text;
  private final JsonFactory factory;

  /** Reads from parsers of a text. */
  public interface Reading<T> {
    /** Returns what the text says. */
    T from(StructuredText text) throws IOException;
  }

  /**
   * Takes a text, and the name by which messages call it; a name that ends in .yaml settles the
   * syntax.
   */
  public StructuredText(String source, String text) {
    this.source = source;
    StreamReadConstraints limits =
        StreamReadConstraints.builder().maxNestingDepth(Limits.NESTING).build();
    String first =
        text.lines()
            .map(String::strip)
            .filter(line -> !line.isEmpty() && !line.startsWith("#"))
            .findFirst()
            .orElse("");
    if (source.matches("(?is).*\\.ya?ml") || !(first.startsWith("{") || first.startsWith("/"))) {
      LoaderOptions options = new LoaderOptions();
      options.setCodePointLimit(Limits.FILE_BYTES);
      factory =
          YAMLFactory.builder()
              .loaderOptions(options)
              .enable(YAMLParser.Feature.EMPTY_STRING_AS_NULL)
              .streamReadConstraints(limits)
              .build();
      // YAML allows a tab wherever a space separates, and SnakeYAML does not.
      this.text =
          text.indexOf('\t') < 0
              ? text
              : TAB.matcher(text).replaceAll(match -> match.group(1) == null ? " " : "$1");
    } else {
      factory =
          JsonFactory.builder()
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
      this.text = text;
    }
  }

  /** Returns a new parser, before the first token. */
  public JsonParser parser() throws IOException {
    return factory.createParser(text);
  }

  /**
   * Runs a reading.
   *
   * @throws BadInput with the line of a syntax error
   */
  public <T> T read(Reading<T> reading) {
    try {
      return reading.from(this);
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : ", line " + e.getLocation().getLineNr();
      String verdict =
          e instanceof StreamConstraintsException
              ? "it passes a limit"
              : "not valid " + factory.getFormatName();
      throw new BadInput(source + line + ": " + verdict + ": " + problem(e));
    } catch (IOException e) {
      throw new BadInput("cannot read " + source + ": it is not text");
    }
  }

  /** Returns the parser's own words on one line, without its excerpt of the file. */
  private static String problem(JsonProcessingException error) {
    if (error instanceof StreamConstraintsException) {
      return "it is nested more than " + Limits.NESTING + " deep, or a value is too long";
    }
    String words =
        error.getCause() instanceof MarkedYAMLException yaml
            ? Objects.toString(yaml.getContext(), "") + " " + yaml.getProblem()
            : String.valueOf(error.getOriginalMessage());
    return StringUtils.abbreviate(StringUtils.normalizeSpace(words), 300);
  }

  /**
   * Returns the value at which a parser stands, with all that it holds, and moves to its last
   * token.
   */
  public Node node(JsonParser parser) throws IOException {
    String place = place(parser);
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, Node> fields = new LinkedHashMap<>();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName().strip();
        String at = place(parser);
        // Python writes null for None, which means that a key is not given.
        if (parser.nextToken() != JsonToken.VALUE_NULL
            && fields.put(key, node(parser).at(at)) != null) {
          throw new BadInput(at + ": the key " + Names.quoted(key) + " is repeated");
        }
      }
      return new Node(place, fields);
    }
    if (token == JsonToken.START_ARRAY) {
      List<Node> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(node(parser));
      }
      return new Node(place, items);
    }
    if (token == null
        || token == JsonToken.VALUE_NULL
        || token == JsonToken.VALUE_EMBEDDED_OBJECT) {
      throw new BadInput(place + enclosingKey(parser) + ": a value is missing");
    }
    if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
      throw new BadInput(place + ": YAML aliases are not read; write out the value");
    }

    return new Node(place, parser.getText().strip());
  }

  private static String enclosingKey(JsonParser parser) {
    JsonStreamContext context = parser.getParsingContext();
    while (context != null && context.getCurrentName() == null) {
      context = context.getParent();
    }
    return context == null ? "" : ", " + Names.quoted(context.getCurrentName());
  }

  /**
   * Refuses a second value after the one that a file holds. A last {@code ---} only starts an empty
   * YAML document.
   */
  public void requireEnd(JsonParser parser, String what) throws IOException {
    for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
      if (!(parser instanceof YAMLParser)
          || (token != JsonToken.VALUE_NULL && !parser.getText().isEmpty())) {
        throw new BadInput(
            place(parser) + ": there is more after the " + what + "; a file holds one");
      }
    }
  }

  /** Returns the file and line at which a parser stands. */
  public String place(JsonParser parser) {
    return source + ", line " + Math.max(1, parser.currentTokenLocation().getLineNr());
  }
}
