package org.glueball.launcher.job;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Every option, once: the command line, its help, job files and their schema all read this. */
public enum Option {
  GROUP(
      Shape.LIST,
      "NAME",
      "Gauge group: su2 (default), su3, a plugin's name, or a .yaml file. A list sweeps.",
      Use.THEORY),
  LATTICE(
      Shape.LIST,
      "NAME",
      "Lattice: square (default), cubic, a plugin's name, or a .yaml file. A list sweeps.",
      Use.THEORY),
  DEFINE(Shape.REPEATED, "", "Descriptions of groups and lattices that the job names.", Use.THEORY),
  WEIGHT(
      Shape.LIST,
      "NAME=VALUE",
      "A weight in H: plaquette (1), rectangle (0), adjoint (0), or a class such as links.y. May"
          + " repeat.",
      Use.COUPLING),
  ORDER(
      Shape.LIST,
      "N",
      "The order. Default: one that answers in seconds. A list or a range 3:5 sweeps.",
      Use.ORDER),
  TRUNCATION(Shape.SINGLE, "RULE", "additive (default), balanced or projected.", Use.TABLE),
  X(
      Shape.LIST,
      "VALUES",
      "Couplings x = 2/g^4, as a list 0.5,1,2 or a range 0.5:3:0.25.",
      Use.COUPLING),
  G2(Shape.LIST, "VALUES", "Couplings as g^2, instead of x.", Use.COUPLING),
  BETA(Shape.LIST, "VALUES", "Couplings as beta = 2n/g^2, instead of x.", Use.COUPLING),
  SECTOR(
      Shape.LIST,
      "NAMES",
      "Sectors, such as A1+,B1+ or 0++,2++. Default: all; for compare, the scalar.",
      Use.SECTOR),
  LEVELS(Shape.SINGLE, "N", "Levels per sector. Default: 1.", Use.SECTOR),
  MOMENTUM(
      Shape.REPEATED,
      "P",
      "Fractions of the reciprocal basis (0.5,0), radians (pi,0), or a named point. May repeat.",
      Use.LEVELS),
  PATH(
      Shape.SINGLE,
      "POINTS",
      "Named points of the Brillouin zone for a dispersion curve, such as G-X-M-G.",
      Use.SPECTRUM),
  PATH_STEPS(Shape.SINGLE, "N", "Steps on each leg of the path. Default: 4.", Use.SPECTRUM),
  LOOP(Shape.LIST, "SIZES", "Mean Wilson loops, such as 1x2,2x2.", Use.LOOP),
  DISTANCE(
      Shape.LIST,
      "R",
      "Distances of the static charges in cells, as a list or a range 1:4.",
      Use.DISTANCE),
  CHARGES(
      Shape.SINGLE,
      "SITE",
      "The site of the cell that static charges sit on, by its name or number.",
      Use.CHARGES),
  VECTORS(
      Shape.FLAG,
      "",
      "Also give the vacuum and the eigenvectors; a table shows their largest components.",
      Use.VECTORS),
  AGAINST(
      Shape.SINGLE, "FILE", "A JSON result of simulate, to show beside the orders.", Use.AGAINST),
  PRECISION(
      Shape.SINGLE,
      "SHARE",
      "The relative error, such as 0.01; the method and the order follow from it. For simulate: of"
          + " the lowest gap, by default 0.03.",
      Use.PRECISION),
  DETAIL(Shape.FLAG, "", "Print a scan in full, and not a row for each coupling.", Use.AGAINST),
  SEED(Shape.SINGLE, "N", "The seed of the random numbers. Default: 1.", Use.PRECISION),
  SIZE(
      Shape.LIST,
      "CELLS",
      "Cells in each direction. simulate chooses them from the mass and the tension; diagonalise"
          + " takes 3x2 too, and a list sweeps.",
      Use.SIZE),
  OPEN(
      Shape.FLAG,
      "",
      "Open boundaries: the plaquettes of those cells. Default: a torus.",
      Use.FINITE),
  CUTOFF(
      Shape.LIST,
      "CASIMIR",
      "The largest E^2 on a link, or j=1/2. A list sweeps. Default: the plaquette's irrep.",
      Use.FINITE),
  EXPORT(
      Shape.SINGLE,
      "FOLDER",
      "Write E^2 and V as Matrix Market files: whole, or of the one --sector.",
      Use.FINITE),
  STEP(
      Shape.SINGLE,
      "TAU",
      "One time step, in units of 1/H. Default: three, extrapolated to 0.",
      Use.SIMULATE),
  SLICES(
      Shape.SINGLE,
      "N",
      "Time slices at the longest step. Default: as long as the lattice is wide.",
      Use.SIMULATE),
  CHAINS(
      Shape.SINGLE,
      "N",
      "Independent Markov chains at each step. Default: 2 or 4, or a cluster's cores.",
      Use.SIMULATE),
  TIME(
      Shape.SINGLE,
      "LIMIT",
      "Stop after a time such as 90s, 10m or 2h, and print what is known.",
      Use.PRECISION),
  DATA(Shape.SINGLE, "FILE.npz", "Also write the binned measurements, for NumPy.", Use.SIMULATE),
  SOLVER(
      Shape.LIST,
      "NAME",
      "Solver strategy. Default: newton; for compare a list, by default all.",
      Use.SOLVER),
  SET(
      Shape.LIST,
      "KEY=VALUE",
      "A strategy's setting, such as depth=5 or anderson.depth=5; 'plugins' lists them.",
      Use.SOLVER),
  ELEMENTS(
      Shape.SINGLE, "ROUTE", "Matrix elements by sites (default) or by characters.", Use.ROUTE),
  EXACT(Shape.FLAG, "", "Exact fractions, by characters.", Use.SERIES),
  TENSION(
      Shape.FLAG, "", "Also the energy per link of a long string, through x^order.", Use.SERIES),
  LIST(Shape.FLAG, "", "List every D-loop function with its labels.", Use.BASIS),
  PRODUCT(Shape.SINGLE, "K", "Which generic product of the order, from 1 (default).", Use.DMAP),
  TIMES(
      Shape.LIST,
      "ORDER,K",
      "A second generic product; adds the pair's eta- and c-coefficients.",
      Use.DMAP),
  VERIFY(Shape.FLAG, "", "Check every plugin against its laws.", Use.PLUGINS),
  FORMAT(Shape.SINGLE, "FORMAT", "table (default), json or csv; for dmap also latex.", Use.ALL),
  OUTPUT(Shape.SINGLE, "FILE", "Write the result to a file; - is stdout.", Use.ALL),
  REPORT(
      Shape.SINGLE,
      "FILE.html",
      "Also write a self-contained page with plots or pictures.",
      Use.REPORT),
  DRY_RUN(
      Shape.FLAG,
      "",
      "Only predict sizes, memory, disk and time; simulate runs a short pilot.",
      Use.THEORY),
  PLUGINS(
      Shape.REPEATED,
      "DIR",
      "A folder of more plugins, or one jar or description. May repeat.",
      Use.ALL),
  THREADS(
      Shape.SINGLE, "N", "Threads. Default: all cores. Results do not depend on it.", Use.THEORY),
  CACHE(Shape.SINGLE, "DIR", "Folder of stored tables. Default: the user's cache folder.", Use.ALL),
  NO_CACHE(Shape.FLAG, "", "Neither read nor store tables.", Use.THEORY),
  SPARK(
      Shape.SINGLE,
      "MASTER",
      "Run tables and chains on Apache Spark, such as local[2] or spark://host:7077.",
      Use.STORE);

  /** What an option takes. */
  public enum Shape {
    /** Nothing. */
    FLAG,
    /** One value. */
    SINGLE,
    /** Values separated by commas. */
    LIST,
    /** One value each time that it is given. */
    REPEATED
  }

  /** The commands that take an option. */
  private enum Use {
    ALL("diagonalise spectrum series potential simulate basis dmap compare plugins cache"),
    REPORT("diagonalise spectrum series potential simulate basis dmap compare plugins"),

    THEORY("diagonalise spectrum series potential simulate basis dmap compare"),
    ORDER("spectrum series potential basis dmap compare"),
    ROUTE("spectrum series basis compare"),
    COUPLING("diagonalise spectrum series potential simulate compare"),
    TABLE("spectrum series potential compare"),
    SOLVER("spectrum potential compare"),
    SECTOR("spectrum simulate compare diagonalise"),
    LEVELS("spectrum compare diagonalise"),
    VECTORS("spectrum diagonalise"),
    SIZE("simulate diagonalise"),
    FINITE("diagonalise"),
    STORE("spectrum series potential simulate basis dmap compare"),
    LOOP("spectrum simulate"),
    DISTANCE("potential simulate"),
    CHARGES("series potential simulate"),
    AGAINST("spectrum potential"),
    PRECISION("spectrum potential simulate"),
    SIMULATE("simulate"),
    SPECTRUM("spectrum"),
    SERIES("series"),
    BASIS("basis"),
    DMAP("dmap"),
    PLUGINS("plugins");

    private final String commands;

    Use(String commands) {
      this.commands = commands;
    }
  }

  private final Shape shape;
  private final String label;
  private final String description;
  private final Use use;

  Option(Shape shape, String label, String description, Use use) {
    this.shape = shape;
    this.label = label;
    this.description = description;
    this.use = use;
  }

  /** Returns the options that a job file may hold. */
  public static List<Option> ofJobFiles() {
    return Arrays.stream(values())
        .filter(option -> Command.CALCULATIONS.stream().anyMatch(option::appliesTo))
        .toList();
  }

  /** Returns the name in job files; on the command line two dashes precede it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns what the option takes. */
  public Shape shape() {
    return shape;
  }

  /** Returns the placeholder for its value. */
  public String label() {
    return label;
  }

  /** Returns its help. */
  public String description() {
    return description;
  }

  /** Tells whether a command takes it. */
  public boolean appliesTo(Command command) {
    return command == Command.RUN
        ? ofJobFiles().contains(this)
        : use.commands.contains(command.toString());
  }

  /** Tells whether its value is a path. */
  public boolean namesAFile() {
    return this == OUTPUT
        || this == REPORT
        || this == PLUGINS
        || this == CACHE
        || this == AGAINST
        || this == DATA
        || this == EXPORT;
  }
}
