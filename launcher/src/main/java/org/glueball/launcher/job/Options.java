package org.glueball.launcher.job;

import java.nio.file.InvalidPathException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.glueball.api.Refusal;
import org.glueball.input.BadInput;
import org.glueball.input.Limits;
import org.glueball.input.Numbers;

/** A command and its options as text, each with the place where it was given. */
public record Options(Command command, Map<Option, Given> values) {
  /** Options that say the same thing in different ways, so that one replaces all. */
  private static final List<List<Option>> RIVALS =
      List.of(
          List.of(Option.CACHE, Option.NO_CACHE),
          List.of(Option.X, Option.G2, Option.BETA),
          List.of(Option.MOMENTUM, Option.PATH),
          List.of(Option.EXACT, Option.ELEMENTS));

  /**
   * The text of an option.
   *
   * @param origin how messages refer to it: its flag, or its file, line and key
   */
  public record Given(String origin, List<String> texts) {}

  /** Copies the values. */
  public Options {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  /** Returns these options with others laid over them. */
  public Options overriddenBy(Options others) {
    Map<Option, Given> merged = new TreeMap<>(values);
    RIVALS.stream()
        .filter(rivals -> rivals.stream().anyMatch(others::has))
        .forEach(merged.keySet()::removeAll);
    if (others.has(Option.MOMENTUM)) {
      merged.remove(Option.PATH_STEPS);
    }
    if (others.has(Option.SOLVER)) {
      merged.remove(Option.SET);
    }
    merged.putAll(others.values);
    return new Options(command, merged);
  }

  /** Tells whether an option was given. */
  public boolean has(Option option) {
    return values.containsKey(option);
  }

  /** Returns how messages refer to an option. */
  public String origin(Option option) {
    Given given = values.get(option);
    return given == null ? "--" + option.key() : given.origin();
  }

  /** Runs a step that concerns an option, and names the option in any refusal. */
  public <T> T blaming(Option option, Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInput | Refusal | InvalidPathException e) {
      throw new BadInput(origin(option) + ": " + e.getMessage());
    }
  }

  /** Runs a check that concerns an option, and names the option in any refusal. */
  public void check(Option option, Runnable check) {
    blaming(
        option,
        () -> {
          check.run();
          return option;
        });
  }

  /** Parses all items of an option together; there are none if it was not given. */
  <T> T all(Option option, Function<List<String>, T> parser) {
    Given given = values.get(option);
    return blaming(
        option,
        () -> {
          List<String> items =
              given == null
                  ? List.of()
                  : given.texts().stream()
                      .flatMap(
                          text ->
                              option.shape() == Option.Shape.LIST
                                  ? Numbers.split(text, ",").stream()
                                  : Stream.of(text))
                      .toList();
          if (given != null
              && option.shape() != Option.Shape.FLAG
              && (items.isEmpty() || items.stream().anyMatch(String::isBlank))) {
            throw new BadInput("a value is missing");
          }
          if (items.size() > (option.shape() == Option.Shape.SINGLE ? 1 : Limits.COUPLINGS)) {
            throw new BadInput(
                option.shape() == Option.Shape.SINGLE
                    ? "it takes one value"
                    : "more than " + Limits.COUPLINGS + " values");
          }
          return parser.apply(items);
        });
  }

  /** Parses each item of an option, and drops repeats. */
  public <T> List<T> each(Option option, Function<String, T> parser) {
    return all(option, items -> items.stream().map(parser).distinct().toList());
  }

  /** Parses the value of an option, if it was given. */
  public <T> Optional<T> one(Option option, Function<String, T> parser) {
    List<T> values = each(option, parser);
    if (values.size() > 1) {
      throw new BadInput(origin(option) + ": it takes one value");
    }
    return values.stream().findFirst();
  }

  /** Refuses two of some options together. */
  void requireAtMostOne(Option... options) {
    List<String> given = Arrays.stream(options).filter(this::has).map(this::origin).toList();
    if (given.size() > 1) {
      throw new BadInput(given.get(0) + " and " + given.get(1) + " exclude each other");
    }
  }
}
