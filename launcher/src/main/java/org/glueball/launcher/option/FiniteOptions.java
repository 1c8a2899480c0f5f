package org.glueball.launcher.option;

import static org.glueball.launcher.option.OptionType.FILE;
import static org.glueball.launcher.option.OptionType.NAMES;
import static org.glueball.launcher.option.OptionType.NUMBERS;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.glueball.finite.FiniteSystem;
import org.glueball.finite.Shape;
import org.glueball.input.BadInput;
import org.glueball.input.FileNames;
import org.glueball.input.Names;
import org.glueball.input.Numbers;
import org.glueball.output.Text;
import org.glueball.theory.Numerals;

/** The options of a small lattice. Sizes and cutoffs are read when the theory is known. */
public final class FiniteOptions {
  /** The cutoff that rises until the values settle. */
  public static final String RISING = "auto";

  /** The cutoff of the plaquette's irrep; a finite group keeps all of its irreps. */
  public static final String LEAST = "least";

  public static final Option<List<String>> SIZES =
      Option.each(
          "size",
          NUMBERS,
          "CELLS",
          "Cells in each direction, such as 3 or 3x2. Default: 2, or 8 sites of a chain. A list"
              + " sweeps.",
          String::strip);
  public static final Option<Boolean> OPEN =
      Option.flag("open", "Open boundaries: the plaquettes of those cells. Default: a torus.")
          .oneWayToGive("boundaries");
  public static final Option<List<Shape.Boundary>> BOUNDARY =
      Option.all(
              "boundary",
              NAMES,
              "KINDS",
              "periodic or open, for each direction or for all. An open one keeps every plaquette"
                  + " inside.",
              (items, options) -> items.stream().map(FiniteOptions::boundary).toList())
          .oneWayToGive("boundaries");
  public static final Option<List<Integer>> FLUX =
      Option.all(
          "flux",
          NUMBERS,
          "TURNS",
          "A string that winds around the lattice, such as 1,0.",
          (items, options) -> items.stream().map(item -> Numbers.whole(item, -1, 1)).toList());
  public static final Option<List<String>> CUTOFF =
      Option.each(
              "cutoff",
              NUMBERS,
              "CASIMIR",
              "The largest E^2 on a link, j=1/2, or least for the plaquette's irrep. A list sweeps."
                  + " Default: auto, which rises until the values settle.",
              text -> text.strip().toLowerCase(Locale.ROOT))
          .orElse(RISING)
          .alwaysRecorded();
  public static final Option<Optional<Path>> EXPORT =
      Option.one(
              "export",
              FILE,
              "FOLDER",
              "Write the terms of H as Matrix Market files: whole, or of the one --sector.",
              FileNames::of)
          .unrecorded();

  public static final Option<Boolean> QUBITS =
      Option.flag(
              "qubits",
              "With --export, also write them as Pauli strings, even for a lattice that is too"
                  + " large to solve.")
          .unrecorded();
  public static final Option<List<Integer>> REGION =
      Option.one(
              "region",
              OptionType.NUMBER,
              "CELLS",
              "The entanglement of a block of cells at the origin, such as 2x1.",
              text ->
                  Numbers.split(text, "[xX*\u00d7]").stream()
                      .map(part -> Numbers.whole(part, 0, 1000))
                      .toList(),
              List.<Integer>of())
          .recordedAs(cells -> Text.joined(cells, "x"));
  public static final Option<Boolean> LOCAL =
      Option.flag(
          "local",
          "Also the electric energy of each link and the value of each plaquette. Quarks and"
              + " --report imply it.");
  public static final Option<List<Double>> TEMPERATURE =
      Option.all(
          "temperature",
          NUMBERS,
          "VALUES",
          "Thermal means at some temperatures in units of H, as a list or a range.",
          (items, options) -> temperatures(items));

  private FiniteOptions() {}

  /** Reads temperatures. */
  public static List<Double> temperatures(List<String> items) {
    List<Double> temperatures = Numbers.list(items);
    for (double temperature : temperatures) {
      if (!(temperature >= 1e-9)) {
        throw new BadInput(
            "a temperature is positive, not "
                + Numerals.plain(temperature)
                + "; the vacuum is given without one");
      }
    }
    return temperatures;
  }

  /** Tells whether the program chooses the cutoff. A finite group and an open chain need none. */
  public static boolean raisesCutoff(Options options, FiniteSystem lowest) {
    return options.get(CUTOFF).contains(RISING) && !lowest.isUncut();
  }

  private static Shape.Boundary boundary(String text) {
    return Names.choose("boundary", text, List.of(Shape.Boundary.values()), String::valueOf);
  }
}
