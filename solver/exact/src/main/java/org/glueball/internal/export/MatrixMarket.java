package org.glueball.internal.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.network.Amplitudes;
import org.glueball.internal.network.Graph;
import org.glueball.internal.network.Orbits;
import org.glueball.internal.network.SectorStates;
import org.glueball.internal.network.Term;
import org.glueball.internal.network.TermProduct;
import org.glueball.internal.numeric.Scalars;
import org.glueball.theory.AtomicFile;

/**
 * Writes the terms of H in a sector as Matrix Market files, with a list of the states and one of
 * the links.
 */
public final class MatrixMarket {

  private static final double NEGLIGIBLE = 1e-13;
  private static final List<String> EMBEDDING = List.of("basis.mtx", "full-states.tsv");

  /** Each matrix of an export, followed by the lists that go with it. */
  private static final List<List<String>> FILES =
      List.of(
          List.of("electric.mtx", "states.tsv", "links.tsv"),
          List.of("magnetic.mtx"),
          List.of("hopping.mtx"),
          List.of("mass.mtx"),
          List.of("field.mtx"),
          EMBEDDING);

  private final SectorStates space;
  private final Listener listener;
  private final Orbits orbits;
  private final boolean real;
  private final SectorBasis basis;
  private final Amplitudes amplitudes;
  private final TermProduct product;

  private interface Content {
    void write(Writer out) throws IOException;
  }

  private record Entry(int row, int column, Complex value) {}

  /** Hears how far a task has come. */
  public interface Listener {
    /** Hears the counts. */
    void report(String task, long done, long total);
  }

  /** Finds the basis. */
  public MatrixMarket(SectorStates space, Listener listener) {
    this.listener = listener;
    this.space = space;
    orbits = space.terms().orbits();
    real = space.scalars() == Scalars.REAL;
    listener.report("finding the basis", 0, 1);
    basis = new SectorBasis(space);
    listener.report("finding the basis", 1, 1);
    amplitudes = new Amplitudes(space);
    product = space.newProduct();
  }

  /** Returns the number of rows. */
  public int size() {
    return basis.size();
  }

  /**
   * Writes the files. Those of an earlier export are replaced only once all are complete.
   *
   * @param whole all spin networks, if the matrix that takes the sector's basis to those is wanted
   * @param withField whether the term that a background field multiplies is wanted
   */
  public void writeTo(Path folder, Optional<MatrixMarket> whole, boolean withField)
      throws IOException {
    Map<String, Content> files = new LinkedHashMap<>();
    List<Graph.Loop> loops = orbits.graph().loops();
    files.put("electric.mtx", out -> writeDiagonal(out, "sum_links w E^2", orbits::electricEnergy));
    files.put(
        "magnetic.mtx",
        out ->
            writeOperator(
                out,
                "V, in H = E^2 - x V",
                number -> number < loops.size() ? loops.get(number).weight() : 0));
    if (orbits.graph().matter().isPresent()) {
      files.put(
          "hopping.mtx",
          out ->
              writeOperator(
                  out,
                  "sum_links eta (psi^+ U psi + h.c.)",
                  number -> number < loops.size() ? 0 : 1));
      files.put(
          "mass.mtx",
          out -> writeDiagonal(out, "N, the number of quarks and holes", orbits::particles));
    }
    if (withField) {
      files.put(
          "field.mtx",
          out -> writeDiagonal(out, "sum_links w E, which theta/pi multiplies", orbits::field));
    }
    files.put("states.tsv", this::writeStates);
    files.put("links.tsv", this::writeLinks);
    whole.ifPresent(
        full -> {
          files.put(EMBEDDING.get(0), out -> writeEmbedding(out, full));
          files.put(EMBEDDING.get(1), full::writeStates);
        });
    Files.createDirectories(folder);
    List<AtomicFile> staged = new ArrayList<>();
    try {
      for (Map.Entry<String, Content> entry : files.entrySet()) {
        AtomicFile file = new AtomicFile(folder.resolve(entry.getKey()));
        staged.add(file);
        file.write(
            out -> {
              Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
              entry.getValue().write(text);
              text.flush();
            });
      }
      for (List<String> names : FILES) {
        if (!files.containsKey(names.get(0))) {
          removeIfStale(folder, names);
        }
      }
      for (AtomicFile file : staged) {
        file.commit();
      }
    } finally {
      staged.forEach(AtomicFile::close);
    }
  }

  /** Removes the files of an earlier export. */
  public static void removeFrom(Path folder) throws IOException {
    for (List<String> names : FILES) {
      removeIfStale(folder, names);
    }
  }

  /**
   * That of an earlier export would not fit the new matrices. A file of that name from elsewhere is
   * left alone.
   */
  private static void removeIfStale(Path folder, List<String> names) throws IOException {
    Path matrix = folder.resolve(names.get(0));
    if (!Files.isRegularFile(matrix)) {
      return;
    }
    try (Stream<String> lines = Files.lines(matrix, StandardCharsets.ISO_8859_1)) {
      if (lines.limit(2).noneMatch(line -> line.contains("Glueball export"))) {
        return;
      }
    }
    for (String stale : names) {
      Files.deleteIfExists(folder.resolve(stale));
    }
  }

  /** Version 3 adds quarks, so an export without them has version 2. */
  private String header(String kind, String meaning, int rows, int columns, long entries) {
    return "%%MatrixMarket matrix coordinate "
        + kind
        + "\n% "
        + meaning
        + "; Glueball export "
        + (orbits.graph().matter().isPresent() ? 3 : 2)
        + "\n"
        + rows
        + " "
        + columns
        + " "
        + entries
        + "\n";
  }

  private void writeDiagonal(Writer out, String meaning, IntToDoubleFunction ofOrbit)
      throws IOException {
    out.write(header("real symmetric", meaning, size(), size(), size()));
    for (int orbit = 0; orbit < orbits.size(); orbit++) {
      for (int row = basis.first(orbit) + 1; row <= basis.first(orbit + 1); row++) {
        out.write(row + " " + row + " " + ofOrbit.applyAsDouble(orbit) + "\n");
      }
    }
  }

  private void writeOperator(Writer out, String meaning, IntToDoubleFunction weights)
      throws IOException {
    writeMatrix(
        out,
        real ? "real symmetric" : "complex hermitian",
        meaning,
        size(),
        orbit -> lowerTriangle(orbit, weights));
  }

  private void writeEmbedding(Writer out, MatrixMarket whole) throws IOException {

    ToIntFunction<byte[]> firstRow = pattern -> whole.basis.first(whole.orbits.find(pattern));
    writeMatrix(
        out,
        real ? "real general" : "complex general",
        "each column is a state of the sector in the basis of full-states.tsv",
        whole.size(),
        orbit -> embedding(orbit, firstRow));
  }

  /** The format wants the count first, so the entries of each orbit are computed twice. */
  private void writeMatrix(
      Writer out, String kind, String meaning, int rows, IntFunction<List<Entry>> entries)
      throws IOException {
    long count =
        IntStream.range(0, orbits.size()).mapToLong(orbit -> entries.apply(orbit).size()).sum();
    out.write(header(kind, meaning, rows, size(), count));
    for (int orbit = 0; orbit < orbits.size(); orbit++) {
      listener.report("writing", orbit + 1L, orbits.size());
      for (Entry entry : entries.apply(orbit)) {
        out.write(
            entry.row()
                + 1
                + " "
                + (entry.column() + 1)
                + " "
                + entry.value().getReal()
                + (real ? "" : " " + entry.value().getImaginary())
                + "\n");
      }
    }
  }

  private List<Entry> lowerTriangle(int orbit, IntToDoubleFunction weights) {
    Map<Integer, List<Term>> bySource =
        space
            .terms()
            .withBuilder(
                builder -> {
                  Map<Integer, List<Term>> found = new TreeMap<>();
                  builder.row(
                      orbit,
                      (source, term) -> {
                        if (source <= orbit && weights.applyAsDouble(term.operator()) != 0) {
                          found.computeIfAbsent(source, unused -> new ArrayList<>()).add(term);
                        }
                      });
                  return found;
                });
    List<Entry> entries = new ArrayList<>();
    bySource.forEach((source, terms) -> addBlock(entries, orbit, source, terms, weights));
    return entries;
  }

  private void addBlock(
      List<Entry> entries, int orbit, int source, List<Term> terms, IntToDoubleFunction weights) {
    for (int column = basis.first(source); column < basis.first(source + 1); column++) {
      double[] unit = basis.vector(source, column);
      double[] image = new double[basis.length(orbit)];
      terms.forEach(
          term -> product.add(term, weights.applyAsDouble(term.operator()), unit, 0, image, 0));
      for (int row = Math.max(column, basis.first(orbit)); row < basis.first(orbit + 1); row++) {
        Complex value = basis.overlap(orbit, row, image);
        add(entries, row, column, row == column ? new Complex(value.getReal()) : value);
      }
    }
  }

  private List<Entry> embedding(int orbit, ToIntFunction<byte[]> firstRow) {
    List<Entry> entries = new ArrayList<>();
    List<Amplitudes.Image> images =
        basis.first(orbit) == basis.first(orbit + 1) ? List.of() : amplitudes.images(orbit);
    for (Amplitudes.Image image : images) {
      int first = firstRow.applyAsInt(image.pattern());
      for (int column = basis.first(orbit); column < basis.first(orbit + 1); column++) {
        double[] spread = amplitudes.of(image, product, basis.vector(orbit, column), 0);
        for (int state = 0; state < orbits.dimension(orbit); state++) {
          add(entries, first + state, column, Scalars.COMPLEX.entry(spread, state));
        }
      }
    }
    return entries;
  }

  private static void add(List<Entry> entries, int row, int column, Complex value) {
    if (Math.abs(value.getReal()) + Math.abs(value.getImaginary()) > NEGLIGIBLE) {
      entries.add(new Entry(row, column, value));
    }
  }

  /** A line for each row: its number from 1, its E^2, and its name. */
  private void writeStates(Writer out) throws IOException {
    out.write("row\telectric\tstate\n");
    for (int orbit = 0; orbit < orbits.size(); orbit++) {
      for (int row = basis.first(orbit); row < basis.first(orbit + 1); row++) {
        out.write(
            row + 1 + "\t" + orbits.electricEnergy(orbit) + "\t" + basis.name(orbit, row) + "\n");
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
