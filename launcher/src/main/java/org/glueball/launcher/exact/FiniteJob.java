package org.glueball.launcher.exact;

import static org.glueball.launcher.option.FiniteOptions.BOUNDARY;
import static org.glueball.launcher.option.FiniteOptions.EXPORT;
import static org.glueball.launcher.option.FiniteOptions.FLUX;
import static org.glueball.launcher.option.QuantityOptions.DISTANCE;
import static org.glueball.launcher.option.QuantityOptions.MOMENTUM;
import static org.glueball.launcher.option.TheoryOptions.GROUP;
import static org.glueball.launcher.option.TheoryOptions.LATTICE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.glueball.finite.FiniteGeometry;
import org.glueball.finite.FiniteSector;
import org.glueball.finite.FiniteSize;
import org.glueball.finite.FiniteString;
import org.glueball.finite.FiniteSystem;
import org.glueball.finite.Probe;
import org.glueball.finite.Shape;
import org.glueball.finite.TooLarge;
import org.glueball.input.NoRoom;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.job.Resources;
import org.glueball.launcher.option.FiniteOptions;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.OutputOptions;
import org.glueball.launcher.option.QuantityOptions;
import org.glueball.launcher.option.QuarkOptions;
import org.glueball.output.Json;
import org.glueball.output.JsonObject;
import org.glueball.output.Text;
import org.glueball.theory.FileTrouble;
import org.glueball.theory.Numerals;

/**
 * What a job asks of each of its finite systems, whichever command it has: strings, what is read
 * off the states, and an export.
 */
public record FiniteJob(Calculation calculation, Resources resources) {
  private static final double WORTH_A_NOTICE_SECONDS = 10;

  /**
   * Returns the flux, then the charges at each distance. Those that the lattice cannot hold are
   * refused.
   */
  public List<FiniteString> strings(FiniteSystem system) {
    Options options = calculation.options();
    List<FiniteString> strings = new ArrayList<>();
    if (options.has(FLUX)) {
      List<Integer> turns = options.get(FLUX);
      strings.add(options.blaming(FLUX, () -> system.flux(turns)));
    }
    calculation
        .question()
        .distances()
        .forEach(
            distance -> strings.add(options.blaming(DISTANCE, () -> system.charges(distance))));
    return strings;
  }

  /**
   * Returns what is read off each state. One number stands for every direction of a region, and a
   * ladder's may be written 2x1.
   */
  public Probe probe() {
    Options options = calculation.options();
    List<Integer> region = options.get(FiniteOptions.REGION);
    int dimension = calculation.theory().dimension();
    if (region.size() == 1) {
      region = Collections.nCopies(dimension, region.get(0));
    } else if (region.size() > dimension
        && region.stream().skip(dimension).allMatch(cells -> cells == 1)) {
      region = region.subList(0, dimension);
    }
    return new Probe(
        options.has(FiniteOptions.LOCAL)
            || options.has(OutputOptions.REPORT)
            || QuarkOptions.quarks(options).isPresent(),
        region);
  }

  /** Refuses a region that does not fit. */
  public void checkRegion(FiniteSystem system) {
    if (!probe().region().isEmpty()) {
      calculation
          .options()
          .check(FiniteOptions.REGION, () -> system.cost().requireRegion(probe().region()));
    }
  }

  /** Tells whether a system is small enough to be solved, and to have its matrices written. */
  public boolean exportsMatrices(FiniteSystem system) {
    try {
      FiniteSize size =
          strings(system).stream()
              .findFirst()
              .map(FiniteString::estimate)
              .orElseGet(system::estimate);
      return size.fits(1, 1) && size.states() <= FiniteSystem.MOST_EXPORTED;
    } catch (TooLarge e) {
      return false;
    }
  }

  /**
   * Returns the JSON fields that name the sites, the links and the plaquettes, if any value needs
   * them.
   */
  public JsonObject names(FiniteSystem system, boolean needsLinks) {
    FiniteGeometry geometry = system.geometry();
    boolean local = probe().local();
    return Json.object("links", local || needsLinks ? geometry.links() : null)
        .with("siteNames", local ? geometry.sites() : null)
        .with("plaquetteLinks", local ? geometry.plaquettes() : null);
  }

  /** Returns the JSON fields that describe a system, but for its states. */
  public JsonObject fields(FiniteSystem system) {
    Shape shape = system.shape();
    return Json.object("size", shape.cells())
        .with("open", !shape.boundaries().contains(Shape.Boundary.PERIODIC))
        .with("boundary", calculation.options().has(BOUNDARY) ? shape.boundaries() : null)
        .with("sites", system.geometry().sites().size())
        .with("cutoff", system.cutoff())
        .with("irreps", system.irreps());
  }

  /** Returns in words the steps that take long before anything is solved. */
  public List<String> slowSteps(FiniteSystem system) {
    Options options = calculation.options();
    double coupling = system.cost().couplingSeconds();
    double symmetrising =
        system
            .cost()
            .symmetrisingSeconds(options.has(EXPORT) && options.has(QuantityOptions.SECTOR));
    List<String> steps = new ArrayList<>();
    if (coupling >= WORTH_A_NOTICE_SECONDS) {
      steps.add(
          Text.format(
              "coupling the irreps up to the cutoff %s takes about %s of processor time",
              Numerals.digits(system.cutoff(), 5), Numerals.duration(coupling)));
    }
    if (symmetrising >= WORTH_A_NOTICE_SECONDS) {
      steps.add(
          Text.format(
              "the states with one irrep on every link add about %s of processor time for each"
                  + " sector",
              Numerals.duration(symmetrising)));
    }
    return steps;
  }

  /** Refuses an export that would not be one matrix, or that cannot be written. */
  public void checkExport(List<FiniteSystem> systems, int sectors) {
    Options options = calculation.options();
    if (!options.has(EXPORT)) {
      return;
    }
    boolean several = systems.size() * options.get(GROUP).size() * options.get(LATTICE).size() > 1;
    options.refuseIf(
        several || sectors > 1,
        EXPORT,
        "it takes one theory, size and cutoff, and one sector or none");
    options.refuseIf(
        sectors + strings(systems.get(0)).size() > 1,
        EXPORT,
        "it takes one string or one sector, and a string is exported whole");
    options.refuseIf(
        options.has(MOMENTUM) && sectors == 0, EXPORT, "with a momentum, name one sector too");
    Path existing =
        Stream.iterate(options.get(EXPORT).orElseThrow().toAbsolutePath(), Path::getParent)
            .filter(Files::exists)
            .findFirst()
            .orElseThrow();
    options.refuseIf(
        !Files.isDirectory(existing) || !Files.isWritable(existing),
        EXPORT,
        existing + " is no folder that can be written to");
  }

  /**
   * Announces the steps that take long, and writes the export if there is one. Returns the counts
   * of any Pauli strings.
   */
  public Optional<JsonObject> begin(FiniteSystem system, Optional<FiniteSector> sector) {
    slowSteps(system).forEach(resources.notices());
    Optional<Path> folder = calculation.options().get(EXPORT);
    if (folder.isEmpty()) {
      return Optional.empty();
    }
    Optional<FiniteString> string = strings(system).stream().findFirst();
    Optional<QubitsFile> qubits =
        Optional.of(system)
            .filter(unused -> calculation.options().has(FiniteOptions.QUBITS))
            .map(unused -> new QubitsFile(calculation, system, string));
    writing(
        folder.get(),
        () -> {
          if (string.isEmpty()) {
            system.export(folder.get(), sector);
          } else {
            string.get().export(folder.get());
          }
          QubitsFile.removeIfStale(folder.get());
          if (qubits.isPresent()) {
            qubits.get().write(folder.get(), true, resources.notices());
          }
        });
    if (sector.isPresent() && !system.exportsWhole()) {
      resources
          .notices()
          .accept(
              "the export has no basis.mtx, since the whole space has "
                  + system.states()
                  + " states");
    }
    return qubits.map(QubitsFile::counts);
  }

  /** Work on files. */
  interface Writing {
    void run() throws IOException;
  }

  static void writing(Path folder, Writing work) {
    try {
      work.run();
    } catch (IOException e) {
      throw new NoRoom("cannot write into " + folder + ": " + FileTrouble.of(e));
    }
  }
}
