package org.glueball.launcher.option;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.glueball.input.BadInput;
import org.glueball.input.Names;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;

/**
 * One option: its name, its help, how it is read, and how the job in a result records it. A command
 * may list a variant of it, with another default or rule for the record.
 *
 * @param <T> its value
 */
public final class Option<T> {
  private final String key;
  private final OptionType type;
  private final String label;
  private final String help;
  private final BiFunction<List<String>, Options, T> parser;
  private Predicate<Options> recorded;
  private Function<T, Object> recordedAs = value -> Objects.requireNonNull(value);
  private List<String> fallback = List.of();
  private List<String> choices = List.of();
  private List<String> resets = List.of();
  private String family = "";

  private Option(
      String key,
      OptionType type,
      String label,
      String help,
      BiFunction<List<String>, Options, T> parser) {
    this.key = key;
    this.type = type;
    this.label = label;
    this.help = help;
    this.parser = parser;
    recorded = options -> options.values().containsKey(key);
  }

  /**
   * Declares an option whose items are read together, and perhaps with other options. There are
   * none if it is not given.
   */
  public static <T> Option<T> all(
      String key,
      OptionType type,
      String label,
      String help,
      BiFunction<List<String>, Options, T> parser) {
    return new Option<>(key, type, label, help, parser);
  }

  /** Declares a list, from which repeats are dropped. */
  public static <T> Option<List<T>> each(
      String key, OptionType type, String label, String help, Function<String, T> parser) {
    return all(
        key, type, label, help, (items, options) -> items.stream().map(parser).distinct().toList());
  }

  /** Declares a value that may be missing. */
  public static <T> Option<Optional<T>> one(
      String key, OptionType type, String label, String help, Function<String, T> parser) {
    return all(key, type, label, help, (items, options) -> only(items, parser));
  }

  /** Declares a value with a default. */
  public static <T> Option<T> one(
      String key,
      OptionType type,
      String label,
      String help,
      Function<String, T> parser,
      T fallback) {
    return all(key, type, label, help, (items, options) -> only(items, parser).orElse(fallback));
  }

  /** Declares an option that takes no value. */
  public static Option<Boolean> flag(String key, String help) {
    return all(
        key, OptionType.FLAG, "", help, (items, options) -> options.values().containsKey(key));
  }

  /** Declares one of some choices, whose default may follow from other options. */
  public static <T> Option<T> choice(
      String key, String what, String help, List<T> choices, Function<Options, T> fallback) {
    Function<String, T> parser =
        text ->
            Names.choose(
                what, text.equalsIgnoreCase("text") ? "table" : text, choices, String::valueOf);
    Option<T> option =
        all(
            key,
            OptionType.TEXT,
            what.toUpperCase(Locale.ROOT),
            help,
            (items, options) -> only(items, parser).orElseGet(() -> fallback.apply(options)));
    option.choices = choices.stream().map(String::valueOf).toList();
    return option;
  }

  private static <T> Optional<T> only(List<String> items, Function<String, T> parser) {
    List<T> values = items.stream().map(parser).distinct().toList();
    if (values.size() > 1) {
      throw new BadInput("it takes one value");
    }
    return values.stream().findFirst();
  }

  private Option<T> with(Consumer<Option<T>> change) {
    Option<T> copy = new Option<>(key, type, label, help, parser);
    copy.recorded = recorded;
    copy.recordedAs = recordedAs;
    copy.fallback = fallback;
    copy.choices = choices;
    copy.resets = resets;
    copy.family = family;
    change.accept(copy);
    return copy;
  }

  /** Gives it a default, as it would be typed. */
  public Option<T> orElse(String text) {
    return with(copy -> copy.fallback = List.of(text));
  }

  /** Records it under a condition; otherwise it is recorded if it was given. */
  public Option<T> recordedIf(Predicate<Options> condition) {
    return with(copy -> copy.recorded = condition);
  }

  /** Records its default too. */
  public Option<T> alwaysRecorded() {
    return recordedIf(options -> true);
  }

  /** Leaves it out of the record, since it changes no number. */
  public Option<T> unrecorded() {
    return recordedIf(options -> false);
  }

  /** Records its value in another form. */
  public Option<T> recordedAs(Function<T, Object> form) {
    return with(copy -> copy.recordedAs = form);
  }

  /** Makes it one of several ways to say the same thing, which exclude each other. */
  public Option<T> oneWayToGive(String what) {
    return with(copy -> copy.family = what);
  }

  /** Makes it drop other options of a job file when it is given on the command line. */
  public Option<T> resetting(String... keys) {
    return with(copy -> copy.resets = List.of(keys));
  }

  /** Returns the name in job files; on the command line two dashes precede it. */
  public String key() {
    return key;
  }

  public OptionType type() {
    return type;
  }

  /** Returns the placeholder for its value. */
  public String label() {
    return label;
  }

  public String help() {
    return help;
  }

  /** Returns what the job in a result holds for it, if anything. */
  public Optional<Object> record(Options options) {
    return recorded.test(options)
        ? Optional.of(recordedAs.apply(options.get(this)))
        : Optional.empty();
  }

  T parse(List<String> items, Options options) {
    return parser.apply(items, options);
  }

  List<String> fallback() {
    return fallback;
  }

  boolean excludes(Option<?> other) {
    return !family.isEmpty() && family.equals(other.family) && !key.equals(other.key);
  }

  boolean replaces(Option<?> other) {
    return excludes(other) || resets.contains(other.key);
  }

  JsonObject schema() {
    return Json.object("description", help)
        .with(choices.isEmpty() ? type.schema() : Json.object("enum", choices));
  }
}
