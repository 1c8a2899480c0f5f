package org.glueball.launcher.option;

import static org.glueball.launcher.option.OptionType.FILE;
import static org.glueball.launcher.option.OptionType.NAMES;
import static org.glueball.launcher.option.OptionType.NUMBERS;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.glueball.api.FiniteGroup;
import org.glueball.engine.Theory;
import org.glueball.finite.Shape;
import org.glueball.input.FileNames;
import org.glueball.input.Names;
import org.glueball.input.Numbers;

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
          "Cells in each direction, such as 3 or 3x2. Default: 2. A list sweeps.",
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
              "Write E^2 and V as Matrix Market files: whole, or of the one --sector.",
              FileNames::of)
          .unrecorded();

  private FiniteOptions() {}

  /** Tells whether the program chooses the cutoff. A finite group needs none. */
  public static boolean raisesCutoff(Options options, Theory theory) {
    return options.get(CUTOFF).contains(RISING) && !(theory.gaugeGroup() instanceof FiniteGroup);
  }

  private static Shape.Boundary boundary(String text) {
    return Names.choose("boundary", text, List.of(Shape.Boundary.values()), String::valueOf);
  }
}
