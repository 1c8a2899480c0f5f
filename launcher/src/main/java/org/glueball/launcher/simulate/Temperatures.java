package org.glueball.launcher.simulate;

import java.util.List;
import org.glueball.input.BadInput;
import org.glueball.launcher.option.FiniteOptions;
import org.glueball.launcher.option.Option;
import org.glueball.launcher.option.OptionType;

/** What {@code --temperature} asks of the path integral: some values, or the transition. */
record Temperatures(List<Double> values, boolean critical) {

  private static final String CRITICAL = "critical";

  static final Option<Temperatures> OPTION =
      Option.all(
              "temperature",
              OptionType.NUMBERS,
              "VALUES",
              "Temperatures in units of H, as a list or a range; or critical, to find the"
                  + " transition.",
              (items, options) -> of(items))
          .recordedAs(asked -> asked.critical ? CRITICAL : asked.values);

  private static Temperatures of(List<String> items) {
    if (items.stream().noneMatch(item -> item.strip().equalsIgnoreCase(CRITICAL))) {
      return new Temperatures(
          FiniteOptions.temperatures(items).stream().distinct().toList(), false);
    }
    if (items.size() > 1) {
      throw new BadInput("critical goes alone; the search chooses its own temperatures");
    }
    return new Temperatures(List.of(), true);
  }
}
