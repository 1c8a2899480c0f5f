package org.glueball.finite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.glueball.analysis.Coupling;
import org.glueball.analysis.Coupling.QuarkCouplings;
import org.glueball.api.LatticeSymmetry;
import org.glueball.description.Description;
import org.glueball.description.NamedGroups;
import org.glueball.lattice.chain.ChainLattice;
import org.glueball.lattice.cubic.CubicLattice;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.theory.GaugeTheory;

/** Finite systems by their names, and their exported matrices. */
final class Systems {
  /** Delta(27) has no basis in which its couplings are real. */
  static final String DELTA27 =
      "generators: [[[0, 1, 0], [0, 0, 1], [1, 0, 0]], [[1, 0, 0], [0, exp(2 pi i/3), 0], [0, 0,"
          + " exp(4 pi i/3)]]]";

  private static final Map<String, String> LATTICES =
      Map.of(
          "honeycomb",
"""
basis: [[1, 0], [1/2, sqrt(3)/2]]
sites: {a: [1/3, 1/3], b: [2/3, 2/3]}
plaquettes: [b a+y b-x+y a-x+y b-x a]
""",
          "triangular",
"""
basis: [[1, 0], [1/2, sqrt(3)/2]]
sites: {a: [0, 0]}
plaquettes: [a a+x a+y, a+x a+x+y a+y]
""",
          "reversed",
"""
basis: [[1, 0], [0, 1]]
sites: {a: [0, 0]}
links: [a+y a, a+x a]
plaquettes: [a+x+y a+x a a+y]
""");

  private Systems() {}

  static GaugeTheory theory(String group, String lattice) {
    LatticeSymmetry symmetry =
        switch (lattice) {
          case "chain" -> new ChainLattice();
          case "square" -> new SquareLattice();
          case "cubic" -> new CubicLattice();
          default -> Description.parse(lattice, LATTICES.get(lattice), lattice).lattice();
        };
    return new GaugeTheory(
        group.equals("delta27")
            ? Description.parse(group, DELTA27, "mine").group()
            : NamedGroups.find(group).orElseThrow(),
        symmetry);
  }

  /**
   * Takes a group, a lattice, the cells with p or o for each boundary, such as 2px1o, and then any
   * of cutoff=C, flavours=N, baryons=B and theta=1. An open chain has no cutoff unless one is
   * given.
   */
  static FiniteSystem of(String words) {
    String[] parts = words.split(" ");
    GaugeTheory theory = theory(parts[0], parts[1]);
    List<String> sides = List.of(parts[2].split("x"));
    Shape shape =
        Shape.of(
            sides.stream()
                .map(side -> Integer.valueOf(side.substring(0, side.length() - 1)))
                .toList(),
            sides.stream()
                .map(side -> side.endsWith("p") ? Shape.Boundary.PERIODIC : Shape.Boundary.OPEN)
                .toList());
    Map<String, Double> more = new HashMap<>();
    Stream.of(parts)
        .skip(3)
        .forEach(part -> more.put(part.split("=")[0], Double.valueOf(part.split("=")[1])));
    FiniteSystem system =
        new FiniteSystem(
            theory, shape, more.getOrDefault("cutoff", FiniteSystem.usualCutoff(theory)));
    if (more.containsKey("flavours")) {
      system =
          system.withQuarks(
              new Quarks(
                  more.get("flavours").intValue(),
                  more.getOrDefault("baryons", 0.0).intValue(),
                  more.containsKey("theta")));
    }
    return more.containsKey("cutoff") ? system : system.withoutCutoff().orElse(system);
  }

  /** Returns a coupling at which every term of a system counts, and none has a special value. */
  static Coupling generic(FiniteSystem system) {
    Coupling gauge = new Coupling(0.7, null, null);
    return system
        .quarks()
        .map(
            quarks ->
                gauge.with(
                    new QuarkCouplings(0.3, 0.9, 0.3, quarks.backgroundField() ? 1.1 : null)))
        .orElse(gauge);
  }

  /** Returns the entries of an exported Hermitian matrix by their row and column, from 0. */
  static Map<List<Integer>, Complex> entries(Path folder, String name) throws IOException {
    Map<List<Integer>, Complex> entries = new HashMap<>();
    List<String> lines = Files.readAllLines(folder.resolve(name + ".mtx"));
    for (String line : lines.subList(3, lines.size())) {
      String[] words = line.split(" ");
      Complex value =
          new Complex(
              Double.parseDouble(words[2]), words.length > 3 ? Double.parseDouble(words[3]) : 0);
      List<Integer> place = List.of(Integer.parseInt(words[0]) - 1, Integer.parseInt(words[1]) - 1);
      entries.put(List.of(place.get(1), place.get(0)), value.conjugate());
      entries.put(place, value);
    }
    return entries;
  }

  /**
   * Returns all eigenvalues of H in ascending order, from the exported matrices, which use no
   * symmetry.
   */
  static double[] spectrum(FiniteSystem system, Coupling coupling, Path folder) throws IOException {
    int size = system.export(folder, Optional.empty());
    FiniteOperator factors = FiniteOperator.hamiltonian(coupling);
    Map<String, Double> terms =
        Map.of(
            "electric",
            1.0,
            "magnetic",
            factors.magnetic(),
            "hopping",
            factors.hopping(),
            "mass",
            factors.mass(),
            "field",
            factors.field());
    int width = system.theory().hamiltonian().irreps().hasRealCouplings() ? 1 : 2;
    DMatrixRMaj matrix = new DMatrixRMaj(width * size, width * size);
    for (Map.Entry<String, Double> term : terms.entrySet()) {
      if (term.getValue() != 0) {
        entries(folder, term.getKey())
            .forEach((place, value) -> add(matrix, width, place, value.multiply(term.getValue())));
      }
    }
    var eigen = DecompositionFactory_DDRM.eig(matrix.numRows, false, true);
    assertThat(eigen.decompose(matrix)).isTrue();
    double[] all =
        IntStream.range(0, matrix.numRows)
            .mapToDouble(k -> eigen.getEigenvalue(k).getReal())
            .sorted()
            .toArray();
    return IntStream.range(0, size)
        .mapToDouble(k -> all[width * k] + factors.background() * system.geometry().links().size())
        .toArray();
  }

  private static void add(DMatrixRMaj matrix, int width, List<Integer> place, Complex value) {
    for (int part = 0; part < width; part++) {
      matrix.add(width * place.get(0) + part, width * place.get(1) + part, value.getReal());
      matrix.add(
          width * place.get(0) + part,
          width * place.get(1) + width - 1 - part,
          (2 * part - 1) * value.getImaginary());
    }
  }
}
