package org.glueball.input;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Says in the manual's words what a JSON or YAML parser stumbled over. */
final class SyntaxError {
  /** What a parser's message holds, and what that means. The first that matches counts. */
  private static final List<Map.Entry<String, String>> MEANINGS =
      List.of(
          Map.entry("nesting depth", "it is nested more than " + Limits.NESTING + " deep"),
          Map.entry("exceeds the", "a value is too long"),
          Map.entry(
              "quoted scalar|closing quote|in VALUE_STRING|CTRL-CHAR",
              "a quote is not closed, or the text in it holds a line break or a stray backslash"),
          Map.entry("escape", "a backslash stands in double quotes; double it, or write /"),
          Map.entry(
              "flow sequence|for Array|ARRAY entries|Array entries|expected '\\]'",
              "a list in [ ] is not closed, or lacks a comma between its items"),
          Map.entry(
              "flow mapping|for Object|Object entries|expected '\\}'",
              "a set of keys in { } is not closed, or lacks a comma between them"),
          Map.entry("\\(TAB\\)", "it is indented with a tab; use spaces"),
          Map.entry(
              "mapping values are not allowed",
              "a colon is out of place; check the indentation, or put the value in quotes"),
          Map.entry(
              "simple key|expected ':'|expecting a colon",
              "a key lacks the colon and space after it"),
          Map.entry(
              "block mapping|block collection|sequence entries",
              "the line does not fit the one before; check the indentation and the brackets"),
          Map.entry("special characters|code point", "it holds a character that is not text"),
          Map.entry(
              "cannot start any token|alias|anchor|a tag|Unrecognized token",
              "a value needs quotes around it"),
          Map.entry("end-of-input|stream end", "it ends too early"));

  private SyntaxError() {}

  static String meaning(String parserMessage) {
    return MEANINGS.stream()
        .filter(meaning -> Pattern.compile(meaning.getKey()).matcher(parserMessage).find())
        .map(Map.Entry::getValue)
        .findFirst()
        .orElse("a character is out of place; check the brackets, commas and quotes");
  }
}
