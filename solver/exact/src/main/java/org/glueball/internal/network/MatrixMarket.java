package org.glueball.internal.network;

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
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.glueball.internal.numeric.Scalars;
import org.glueball.theory.AtomicFile;

/**
 * Writes E^2 and V of a sector as Matrix Market files, with a list of the states and one of the
 * links.
 */
public final class MatrixMarket {
  private static final String VERSION = "Glueball export 2";
  private static final double NEGLIGIBLE = 1e-13;
  private static final List<String> EMBEDDING = List.of("basis.mtx", "full-states.tsv");

  private final SectorStates space;
  private final Listener listener;
  private final Orbits orbits;
  private final boolean real;
  private final SectorBasis basis;
  private final TermBuilder builder;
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
    builder = space.terms().newBuilder();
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
   */
  public void writeTo(Path folder, Optional<MatrixMarket> whole) throws IOException {
    Map<String, Content> files = new LinkedHashMap<>();
    files.put("electric.mtx", this::writeElectric);
    files.put("magnetic.mtx", this::writeMagnetic);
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
      removeStaleEmbedding(folder);
      for (AtomicFile file : staged) {
        file.commit();
      }
    } finally {
      staged.forEach(AtomicFile::close);
    }
  }

  /**
   * That of an earlier export would not fit the new matrices. A file of that name from elsewhere is
   * left alone.
   */
  private static void removeStaleEmbedding(Path folder) throws IOException {
    Path matrix = folder.resolve(EMBEDDING.get(0));
    if (!Files.isRegularFile(matrix)) {
      return;
    }
    try (Stream<String> lines = Files.lines(matrix, StandardCharsets.ISO_8859_1)) {
      if (lines.limit(2).noneMatch(line -> line.contains("Glueball export"))) {
        return;
      }
    }
    for (String name : EMBEDDING) {
      Files.deleteIfExists(folder.resolve(name));
    }
  }

  private static String header(String kind, String meaning, int rows, int columns, long entries) {
    return "%%MatrixMarket matrix coordinate "
        + kind
        + "\n% "
        + meaning
        + "; "
        + VERSION
        + "\n"
        + rows
        + " "
        + columns
        + " "
        + entries
        + "\n";
  }

  private void writeElectric(Writer out) throws IOException {
    out.write(header("real symmetric", "sum_links w E^2", size(), size(), size()));
    for (int orbit = 0; orbit < orbits.list().size(); orbit++) {
      for (int row = basis.first(orbit) + 1; row <= basis.first(orbit + 1); row++) {
        out.write(row + " " + row + " " + orbits.list().get(orbit).electricEnergy() + "\n");
      }
    }
  }

  private void writeMagnetic(Writer out) throws IOException {
    writeMatrix(
        out,
        real ? "real symmetric" : "complex hermitian",
        "V, in H = E^2 - x V",
        size(),
        this::lowerTriangle);
  }

  private void writeEmbedding(Writer out, MatrixMarket whole) throws IOException {
    Moves moves = whole.orbits.newMoves();
    ToIntFunction<byte[]> firstRow =
        pattern -> whole.basis.first(whole.orbits.find(moves.load(pattern)[0]));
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
        IntStream.range(0, orbits.list().size())
            .mapToLong(orbit -> entries.apply(orbit).size())
            .sum();
    out.write(header(kind, meaning, rows, size(), count));
    for (int orbit = 0; orbit < orbits.list().size(); orbit++) {
      listener.report("writing", orbit + 1L, orbits.list().size());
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

  private List<Entry> lowerTriangle(int orbit) {
    Map<Integer, List<Term>> bySource = new TreeMap<>();
    for (Term term : space.terms().row(orbit, builder)) {
      if (term.source() <= orbit) {
        bySource.computeIfAbsent(term.source(), unused -> new ArrayList<>()).add(term);
      }
    }
    List<Entry> entries = new ArrayList<>();
    bySource.forEach((source, terms) -> addBlock(entries, orbit, source, terms));
    return entries;
  }

  private void addBlock(List<Entry> entries, int orbit, int source, List<Term> terms) {
    for (int column = basis.first(source); column < basis.first(source + 1); column++) {
      double[] unit = basis.vector(source, column);
      double[] image = new double[basis.length(orbit)];
      terms.forEach(
          term ->
              product.add(
                  term, orbits.graph().loops().get(term.loop()).weight(), unit, 0, image, 0));
      for (int row = Math.max(column, basis.first(orbit)); row < basis.first(orbit + 1); row++) {
        Complex value = basis.overlap(orbit, row, image);
        add(entries, row, column, row == column ? new Complex(value.getReal()) : value);
      }
    }
  }

  private List<Entry> embedding(int orbit, ToIntFunction<byte[]> firstRow) {
    List<Entry> entries = new ArrayList<>();
    List<SectorStates.Image> images =
        basis.first(orbit) == basis.first(orbit + 1) ? List.of() : space.images(orbit, builder);
    for (SectorStates.Image image : images) {
      int first = firstRow.applyAsInt(image.pattern());
      for (int column = basis.first(orbit); column < basis.first(orbit + 1); column++) {
        List<Complex> amplitudes = space.amplitudes(image, product, basis.vector(orbit, column), 0);
        for (int state = 0; state < amplitudes.size(); state++) {
          add(entries, first + state, column, amplitudes.get(state));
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
    for (int orbit = 0; orbit < orbits.list().size(); orbit++) {
      for (int row = basis.first(orbit); row < basis.first(orbit + 1); row++) {
        out.write(
            row
                + 1
                + "\t"
                + orbits.list().get(orbit).electricEnergy()
                + "\t"
                + basis.name(orbit, row)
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
