package org.glueball.finite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.glueball.gauge.su2.Su2;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.theory.GaugeTheory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
  private static final GaugeTheory THEORY = new GaugeTheory(new Su2(), new SquareLattice());
  private static final FiniteSystem SYSTEM = new FiniteSystem(THEORY, Shape.torus(2, 2), 0.75);

  @TempDir Path folder;

  private RealMatrix matrix(String name) throws IOException {
    List<String> lines = Files.readAllLines(folder.resolve(name + ".mtx"));
    String[] shape = lines.get(2).split(" ");
    RealMatrix matrix =
        MatrixUtils.createRealMatrix(Integer.parseInt(shape[0]), Integer.parseInt(shape[1]));
    for (String line : lines.subList(3, lines.size())) {
      String[] entry = line.split(" ");
      int row = Integer.parseInt(entry[0]) - 1;
      int column = Integer.parseInt(entry[1]) - 1;
      matrix.setEntry(row, column, Double.parseDouble(entry[2]));
      if (lines.get(0).endsWith("symmetric")) {
        matrix.setEntry(column, row, Double.parseDouble(entry[2]));
      }
    }
    return matrix;
  }

  @Test
  void theWholeMatrixListsEveryStateAndHasTheVacuum() throws IOException {
    SYSTEM.export(folder, Optional.empty());
    assertThat(Files.readAllLines(folder.resolve("states.tsv"))).hasSize((int) SYSTEM.states() + 1);
    double[] energies =
        new EigenDecomposition(matrix("electric").subtract(matrix("magnetic")))
            .getRealEigenvalues();
    assertThat(energies[energies.length - 1]).isCloseTo(SYSTEM.vacuum(1).energy(), within(1e-9));
  }

  @Test
  void aSectorIsTheWholeMatrixInItsOwnBasis() throws IOException {
    SYSTEM.export(folder, Optional.of(SYSTEM.sector("0++")));
    RealMatrix basis = matrix("basis");
    RealMatrix ofSector = matrix("magnetic");
    SYSTEM.export(folder, Optional.empty());
    assertThat(
            basis
                .transpose()
                .multiply(matrix("magnetic"))
                .multiply(basis)
                .subtract(ofSector)
                .getNorm())
        .isLessThan(1e-10);
    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("electric.mtx", "magnetic.mtx", "states.tsv", "links.tsv");
  }
}
