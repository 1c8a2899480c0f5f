package org.glueball.launcher.spectrum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.glueball.description.Description;
import org.glueball.engine.Theory;
import org.glueball.input.FileNames;
import org.glueball.launcher.host.Installed;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.OutputOptions;
import org.glueball.launcher.option.TheoryOptions;
import org.glueball.method.Mark;
import org.glueball.method.Observable;
import org.glueball.method.Point;
import org.glueball.output.Json;
import org.glueball.output.Sheet;
import org.glueball.output.Text;
import org.glueball.result.Marks;
import org.glueball.theory.Numerals;

/** The command that would settle what a fixed order leaves open, among some observables. */
public record SimulateAdvice(Calculation calculation, List<Observable> wanted) {
  /**
   * Returns those that are not settled. The path integral follows the unbroken string too, so it
   * does not help where screening wins.
   */
  public List<Observable> unsettled(Point point) {
    List<Observable> open = new ArrayList<>(point.coupling().x() == 0 ? List.of() : wanted);
    open.removeIf(
        observable -> point.value(observable).filter(value -> value.is(Mark.SETTLED)).isPresent());
    point
        .values(Observable.UnbrokenString.class)
        .keySet()
        .forEach(string -> open.remove(new Observable.Potential(string.distance())));
    return open;
  }

  /** Returns the command for a point, if anything is open there. */
  public Optional<String> command(Point point) {
    List<Observable> open = unsettled(point);
    if (open.isEmpty()) {
      return Optional.empty();
    }
    Theory theory = calculation.theory();
    List<String> words = theoryInWords();
    words.addAll(List.of("--x", Numerals.digits(point.coupling().x(), 12)));
    List<String> sectors =
        open.stream().filter(Observable.Gap.class::isInstance).map(Observable::which).toList();
    if (sectors.size() < theory.sectors(theory.atRest()).size()) {
      words.addAll(
          List.of(
              "--sector", sectors.isEmpty() ? theory.scalar().name() : String.join(",", sectors)));
    }
    addList(words, "--loop", calculation.question().loops());
    addList(words, "--distance", calculation.question().distances());
    return Optional.of(
        words.stream()
            .map(Text::shellWord)
            .collect(Collectors.joining(" ", "glueball simulate ", "")));
  }

  /** Adds the command of each point to a sheet. */
  public Sheet addTo(Sheet sheet, List<Point> ascending) {
    List<String> lines = new ArrayList<>();
    for (Point point : ascending) {
      command(point)
          .ifPresent(
              command ->
                  lines.add(
                      "  "
                          + command
                          + "  # not settled: "
                          + Text.joined(Json.list(unsettled(point), Marks::name), ", ")));
    }
    return sheet.lines("The path integral answers what is not settled:", lines);
  }

  private static void addList(List<String> words, String flag, List<?> items) {
    if (!items.isEmpty()) {
      words.addAll(List.of(flag, Text.joined(items, ",")));
    }
  }

  private List<String> theoryInWords() {
    Options options = calculation.options();
    List<String> words =
        new ArrayList<>(
            List.of(
                "--group",
                typed(calculation.group(), options.get(TheoryOptions.GROUP)),
                "--lattice",
                typed(calculation.lattice(), options.get(TheoryOptions.LATTICE))));
    options
        .get(OutputOptions.PLUGINS)
        .forEach(place -> words.addAll(List.of("--plugins", place.toString())));
    options
        .get(TheoryOptions.DEFINE)
        .forEach(text -> words.addAll(List.of("--define", text.strip().replaceAll("\n *", " "))));
    calculation
        .theory()
        .changedWeights()
        .forEach(
            (name, weight) ->
                words.addAll(List.of("--weight", name + "=" + Numerals.digits(weight, 15))));
    options.get(TheoryOptions.CHARGES).ifPresent(site -> words.addAll(List.of("--charges", site)));
    return words;
  }

  private static String typed(Installed plugin, List<String> given) {
    return given.stream()
        .filter(name -> Description.isFile(name) && FileNames.of(name).equals(plugin.jar()))
        .findFirst()
        .orElse(plugin.name());
  }
}
