package org.glueball.launcher.job;

import java.util.List;
import java.util.Locale;

/** The commands that take options. */
public enum Command {
  SPECTRUM(
      "Vacuum energy, mean plaquette and gaps at each coupling.",
      "spectrum --group su3 --lattice cubic --order 5 --x 0.5,1 --sector 0++"),
  SERIES(
      "Strong-coupling series of the energy and of the one-plaquette levels.",
      "series --order 5 --exact --x 0.5"),
  POTENTIAL(
      "The potential and the force between a static quark and antiquark.",
      "potential --group su3 --order 5 --x 0.5,1 --distance 1:4"),
  SIMULATE(
      "Energy, plaquette and gaps from the path integral, at any coupling.",
      "simulate --x 2 --sector 0++ --precision 0.02"),
  DIAGONALISE(
      "Exact levels of a small lattice with a cutoff, and its matrices.",
      "diagonalise --size 2x2,3x3 --cutoff j=1/2,j=1 --x 1 --sector 0++"),
  BASIS("Counts, lists or draws the D-loop functions of each order.", "basis --order 3 --list"),
  DMAP("The paper's D-mapping for one generic product.", "dmap --order 3 --product 4"),
  COMPARE(
      "One job on several solver strategies, side by side.",
      "compare --order 6 --x 1,2 --solver newton,anderson --set anderson.depth=5"),
  RUN(
      "Runs a JSON or YAML job file, or repeats the job in a result file.",
      "run job.yaml --output result.json --format json"),
  PLUGINS(
      "Lists groups, lattices and solvers, and any bundle that failed.",
      "plugins --plugins my-plugins --verify"),
  CACHE("Lists or clears the stored tables.", "cache clear");

  /** The commands that a job file may name. */
  public static final List<Command> CALCULATIONS =
      List.of(SPECTRUM, SERIES, POTENTIAL, SIMULATE, DIAGONALISE, BASIS, DMAP, COMPARE);

  private final String description;
  private final String example;

  Command(String description, String example) {
    this.description = description;
    this.example = example;
  }

  /** Returns a command's name in the British spelling that this type has. */
  public static String spelled(String typed) {
    return typed.replaceFirst("(?i)ize$", "ise");
  }

  /** Returns one line of help. */
  public String description() {
    return description;
  }

  /** Returns a typical use. */
  public String example() {
    return example;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
