package org.glueball.launcher.option;

import static org.glueball.launcher.option.OptionType.FILE;
import static org.glueball.launcher.option.OptionType.NUMBERS;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.glueball.input.FileNames;

/** The options of a small lattice. Sizes and cutoffs are read when the theory is known. */
public final class FiniteOptions {
  public static final Option<List<String>> SIZES =
      Option.each(
          "size",
          NUMBERS,
          "CELLS",
          "Cells in each direction, such as 3 or 3x2. Default: 2. A list sweeps.",
          String::strip);
  public static final Option<Boolean> OPEN =
      Option.flag("open", "Open boundaries: the plaquettes of those cells. Default: a torus.");
  public static final Option<List<String>> CUTOFF =
      Option.each(
          "cutoff",
          NUMBERS,
          "CASIMIR",
          "The largest E^2 on a link, or j=1/2. A list sweeps. Default: the plaquette's irrep.",
          String::strip);
  public static final Option<Optional<Path>> EXPORT =
      Option.one(
              "export",
              FILE,
              "FOLDER",
              "Write E^2 and V as Matrix Market files: whole, or of the one --sector.",
              FileNames::of)
          .unrecorded();

  private FiniteOptions() {}
}
