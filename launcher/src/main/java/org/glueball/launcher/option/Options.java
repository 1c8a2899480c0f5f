package org.glueball.launcher.option;

import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.glueball.api.Refusal;
import org.glueball.input.BadInput;
import org.glueball.input.Limits;
import org.glueball.input.Numbers;

/** The options of a command as text, by their keys, each with the place where it was given. */
public record Options(Usage command, Map<String, Given> values) {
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
    Map<String, Given> merged = new TreeMap<>(values);
    List<Option<?>> known = others.command().options();
    for (Option<?> later : known.stream().filter(others::has).toList()) {
      known.stream().filter(later::replaces).forEach(earlier -> merged.remove(earlier.key()));
    }
    merged.putAll(others.values);
    return new Options(command, merged);
  }

  /** Returns these options as if one had been typed otherwise. */
  public Options with(Option<?> option, String text) {
    Map<String, Given> changed = new TreeMap<>(values);
    changed.put(option.key(), new Given(origin(option), List.of(text)));
    return new Options(command, changed);
  }

  /**
   * Reads every option once, and refuses those that do not go together.
   *
   * @throws BadInput naming the option at fault
   */
  public void validate() {
    for (Map.Entry<String, Given> given : values.entrySet()) {
      if (command.option(given.getKey()).isEmpty()) {
        throw new BadInput(given.getValue().origin() + ": " + command + " has no such option");
      }
    }
    List<Option<?>> given = command.options().stream().filter(this::has).toList();
    for (Option<?> option : given) {
      Optional<Option<?>> rival = given.stream().filter(option::excludes).findFirst();
      if (rival.isPresent()) {
        throw new BadInput(origin(option) + " and " + origin(rival.get()) + " exclude each other");
      }
    }
    given.forEach(this::get);
  }

  /** Tells whether the command takes an option. */
  public boolean takes(Option<?> option) {
    return command.option(option.key()).isPresent();
  }

  /** Tells whether an option was given. */
  public boolean has(Option<?> option) {
    return values.containsKey(option.key());
  }

  /** Returns the value of an option, or its default. */
  public <T> T get(Option<T> option) {
    List<String> items = blaming(option, () -> items(option));
    return blaming(option, () -> option.parse(items, this));
  }

  private List<String> items(Option<?> option) {
    Given given = values.get(option.key());
    OptionType.Shape shape = option.type().shape();
    if (given == null || shape == OptionType.Shape.FLAG) {
      return command.option(option.key()).orElse(option).fallback();
    }
    List<String> items = new ArrayList<>();
    for (String text : given.texts()) {
      items.addAll(shape == OptionType.Shape.LIST ? Numbers.split(text, ",") : List.of(text));
    }
    if (items.isEmpty() || items.stream().anyMatch(String::isBlank)) {
      throw new BadInput("a value is missing");
    }
    if (shape == OptionType.Shape.SINGLE && items.size() > 1) {
      throw new BadInput("it takes one value");
    }
    if (items.size() > Limits.COUPLINGS) {
      throw new BadInput("more than " + Limits.COUPLINGS + " values");
    }
    return items;
  }

  /** Returns how messages refer to an option. */
  public String origin(Option<?> option) {
    Given given = values.get(option.key());
    return given == null ? "--" + option.key() : given.origin();
  }

  /** Runs a step that concerns an option, and names the option in any refusal. */
  public <T> T blaming(Option<?> option, Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInput | Refusal | InvalidPathException e) {
      throw new BadInput(origin(option) + ": " + e.getMessage());
    }
  }

  /** Runs a check that concerns an option, and names the option in any refusal. */
  public void check(Option<?> option, Runnable check) {
    blaming(
        option,
        () -> {
          check.run();
          return option;
        });
  }

  /** Refuses an option under a condition. */
  public void refuseIf(boolean wrong, Option<?> option, String reason) {
    if (wrong) {
      throw new BadInput(origin(option) + ": " + reason);
    }
  }
}
