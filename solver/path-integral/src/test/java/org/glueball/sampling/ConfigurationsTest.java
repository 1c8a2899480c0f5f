package org.glueball.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.glueball.analysis.Coupling;
import org.glueball.engine.Theory;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.method.BinnedArray;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigurationsTest {

  /**
   * The time-like plaquettes hold only if the links between the lanes are written where they
   * belong.
   */
  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"su2", "su3"})
  void theFieldsHaveTheRunsPlaquetteAndAreSmoothInTime(String group) {
    Theory theory = new Theory(Systems.group(group), new SquareLattice());
    SimulationRequest request =
        new SimulationRequest(theory)
            .sectors(List.of(theory.scalar()))
            .size(2)
            .step(0.02)
            .slices(64)
            .precision(0.5);
    SimulatedPoint point = request.run(Coupling.ofX(theory, 1));
    Configurations fields = request.configurations(point);
    double[] plaquettes = fields.lattice().get("plaquettes").values();
    double[] ends = fields.lattice().get("ends").values();
    SummaryStatistics means = new SummaryStatistics();
    SummaryStatistics inTime = new SummaryStatistics();
    fields.draw(
        40,
        (arrays, number) -> {
          SummaryStatistics inSpace = new SummaryStatistics();
          for (int slice = 0; slice < 64; slice++) {
            BinnedArray links = arrays.get("links");
            for (int first = 0; first < plaquettes.length; first += 4) {
              List<RealMatrix> sides = new ArrayList<>();
              for (int k = first; k < first + 4; k++) {
                RealMatrix link = matrix(links, slice, (int) plaquettes[k] / 2);
                sides.add(plaquettes[k] % 2 == 0 ? link : link.transpose());
              }
              inSpace.addValue(trace(sides));
            }
            BinnedArray times = arrays.get("timeLinks");
            inTime.addValue(
                trace(
                    List.of(
                        matrix(links, slice, 0),
                        matrix(times, slice, (int) ends[1]),
                        matrix(links, (slice + 1) % 64, 0).transpose(),
                        matrix(times, slice, (int) ends[0]).transpose())));
          }
          means.addValue(inSpace.getMean());
        });
    double error =
        Math.hypot(point.plaquette().error(), means.getStandardDeviation() / Math.sqrt(40));
    assertThat(error).isLessThan(0.04);
    assertThat(means.getMean()).isCloseTo(point.plaquette().value(), within(3.5 * error));
    assertThat(inTime.getMin()).isGreaterThan(0.8);
  }

  private static double trace(List<RealMatrix> factors) {
    RealMatrix product = factors.stream().reduce(RealMatrix::multiply).orElseThrow();
    return product.getTrace() / product.getRowDimension();
  }

  /** Writes a + ib as (a, -b; b, a). */
  private static RealMatrix matrix(BinnedArray array, int slice, int number) {
    int n = array.shape().get(2);
    RealMatrix matrix = MatrixUtils.createRealMatrix(2 * n, 2 * n);
    for (int k = 0; k < n * n; k++) {
      int at = 2 * ((slice * array.shape().get(1) + number) * n * n + k);
      double real = array.values()[at];
      double imaginary = array.values()[at + 1];
      matrix.setSubMatrix(
          new double[][] {{real, -imaginary}, {imaginary, real}}, k / n * 2, k % n * 2);
    }
    return matrix;
  }
}
