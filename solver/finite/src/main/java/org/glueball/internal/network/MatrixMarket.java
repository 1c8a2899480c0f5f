package org.glueball.internal.network;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.numeric.Scalars;
import org.glueball.internal.numeric.Vectors;

/**
 * Writes E^2 and V of a sector in an orthonormal basis, as Matrix Market files with a list of the
 * states and one of the links.
 */
public final class MatrixMarket {
  private static final double NEGLIGIBLE = 1e-13;

  private final SectorStates space;
  private final Orbits orbits;
  private final Scalars scalars;
  private final TermBuilder builder;
  private final TermProduct product;

  /**
   * For each orbit, the basis of what its symmetries keep; none if it has no symmetry, so that
   * every state counts.
   */
  private final List<List<double[]>> bases = new ArrayList<>();

  private final int[] firsts;

  /** Finds the basis. */
  public MatrixMarket(SectorStates space) {
    this.space = space;
    orbits = space.terms().orbits();
    scalars = space.scalars();
    builder = space.terms().newBuilder();
    product = space.newProduct();
    firsts = new int[orbits.list().size() + 1];
    for (int number = 0; number < orbits.list().size(); number++) {
      bases.add(isFree(number) ? List.of() : span(number));
      firsts[number + 1] =
          firsts[number]
              + (isFree(number) ? length(number) / scalars.width() : bases.get(number).size());
    }
  }

  private List<double[]> span(int number) {
    List<double[]> basis = new ArrayList<>();
    for (int k = 0; k < length(number); k += scalars.width()) {
      double[] vector = Vectors.unit(length(number), k);
      space.project(number, builder, product, vector, 0);
      scalars.orthogonalise(vector, basis);
      if (Vectors.norm(vector) > 1e-5) {
        basis.add(Vectors.scale(vector, 1 / Vectors.norm(vector)));
      }
    }
    return basis;
  }

  private boolean isFree(int number) {
    return orbits.list().get(number).stabiliser().length == 1;
  }

  private int length(int number) {
    return orbits.list().get(number).dimension() * space.width();
  }

  private double[] vector(int number, int index) {
    return isFree(number)
        ? Vectors.unit(length(number), index * scalars.width())
        : bases.get(number).get(index);
  }

  /** Returns the number of rows. */
  public int size() {
    return firsts[firsts.length - 1];
  }

  private interface Content {
    void write(Writer out) throws IOException;
  }

  /** Writes the four files. Those of an earlier export are replaced only once all are complete. */
  public void writeTo(Path folder) throws IOException {
    Map<String, Content> files =
        Map.of(
            "electric.mtx",
            this::writeElectric,
            "magnetic.mtx",
            this::writeMagnetic,
            "states.tsv",
            this::writeStates,
            "links.tsv",
            this::writeLinks);
    Files.createDirectories(folder);
    try {
      for (Map.Entry<String, Content> file : files.entrySet()) {
        try (Writer out = Files.newBufferedWriter(folder.resolve(file.getKey() + ".tmp"))) {
          file.getValue().write(out);
        }
      }
      for (String name : files.keySet()) {
        Files.move(
            folder.resolve(name + ".tmp"), folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
      }
    } finally {
      files.keySet().forEach(name -> folder.resolve(name + ".tmp").toFile().delete());
    }
  }

  private void writeElectric(Writer out) throws IOException {
    out.write(
        "%%MatrixMarket matrix coordinate real symmetric\n% sum_links w E^2; Glueball export 1\n"
            + size()
            + " "
            + size()
            + " "
            + size()
            + "\n");
    for (int number = 0; number < bases.size(); number++) {
      for (int row = firsts[number] + 1; row <= firsts[number + 1]; row++) {
        out.write(row + " " + row + " " + orbits.list().get(number).electricEnergy() + "\n");
      }
    }
  }

  /** The lower triangle. The format wants the count first, so the entries are computed twice. */
  private void writeMagnetic(Writer out) throws IOException {
    long count = IntStream.range(0, bases.size()).mapToLong(number -> entries(number).size()).sum();
    out.write(
        "%%MatrixMarket matrix coordinate "
            + (scalars == Scalars.REAL ? "real symmetric" : "complex hermitian")
            + "\n% V, in H = E^2 - x V; Glueball export 1\n"
            + size()
            + " "
            + size()
            + " "
            + count
            + "\n");
    for (int number = 0; number < bases.size(); number++) {
      for (Entry entry : entries(number)) {
        out.write(
            entry.row()
                + 1
                + " "
                + (entry.column() + 1)
                + " "
                + entry.value().getReal()
                + (scalars == Scalars.REAL
                    ? ""
                    : " " + (entry.row() == entry.column() ? 0 : entry.value().getImaginary()))
                + "\n");
      }
    }
  }

  private record Entry(int row, int column, Complex value) {}

  private List<Entry> entries(int number) {
    List<Entry> entries = new ArrayList<>();
    Arrays.stream(space.terms().row(number, builder))
        .filter(term -> term.source() <= number)
        .collect(Collectors.groupingBy(Term::source, TreeMap::new, Collectors.toList()))
        .forEach(
            (source, terms) -> {
              for (int column = firsts[source]; column < firsts[source + 1]; column++) {
                double[] unit = vector(source, column - firsts[source]);
                double[] image = new double[length(number)];
                terms.forEach(
                    term ->
                        product.add(
                            term,
                            orbits.graph().loops().get(term.loop()).weight(),
                            unit,
                            0,
                            image,
                            0));
                for (int row = Math.max(column, firsts[number]); row < firsts[number + 1]; row++) {
                  Complex value =
                      isFree(number)
                          ? scalars.entry(image, row - firsts[number])
                          : scalars.dot(vector(number, row - firsts[number]), image);
                  if (Math.abs(value.getReal()) + Math.abs(value.getImaginary()) > NEGLIGIBLE) {
                    entries.add(new Entry(row, column, value));
                  }
                }
              }
            });
    return entries;
  }

  /**
   * A line for each row: its number from 1, its E^2, and the spin network that it is or is
   * projected from.
   */
  private void writeStates(Writer out) throws IOException {
    out.write("row\telectric\tstate\n");
    for (int number = 0; number < bases.size(); number++) {
      Orbits.Orbit orbit = orbits.list().get(number);
      for (int k = 0; k < firsts[number + 1] - firsts[number]; k++) {
        double[] vector = vector(number, k);
        int leading =
            IntStream.range(0, vector.length)
                .filter(at -> Math.abs(vector[at]) > 1e-7)
                .findFirst()
                .orElseThrow();
        out.write(
            firsts[number]
                + k
                + 1
                + "\t"
                + orbit.electricEnergy()
                + "\t"
                + orbits.labels().name(orbit.pattern(), leading / space.width())
                + "\n");
      }
    }
  }

  private void writeLinks(Writer out) throws IOException {
    out.write("link\ttail\thead\n");
    for (Map.Entry<Integer, List<String>> link : orbits.graph().linkEnds().entrySet()) {
      out.write(link.getKey() + "\t" + String.join("\t", link.getValue()) + "\n");
    }
  }
}
