package org.glueball.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellSymmetryTest {
  /** The cell has no diagonal links, so even an angle of 60 degrees leaves a rhombus. */
  @ParameterizedTest
  @CsvSource({"0, 1, 8", "0, 2, 4", "0.5, 0.8660254037844386, 4", "0.3, 1.7, 2"})
  void theShapeOfACellDecidesItsPointGroup(double x, double y, int order) {
    UnitCell cell = Examples.parallelogram(new double[] {1, 0}, new double[] {x, y});
    assertThat(new CellSymmetry(cell, 2).pointGroup().elements()).hasSize(order);
  }

  @Test
  void generatorsCloseIntoAGroup() {
    List<IntMatrix> elements = PointGroup.of(Examples.QUARTER_TURN, Examples.MIRROR).elements();
    assertThat(elements).hasSize(8).doesNotHaveDuplicates();
    for (IntMatrix one : elements) {
      assertThat(elements).contains(one.inverse());
      assertThat(elements.stream().map(one::times)).containsExactlyInAnyOrderElementsOf(elements);
    }
  }

  @Test
  void aLinkIsKnownInEveryCellAndFromEitherEnd() {
    CellSymmetry symmetry = new CellSymmetry(Examples.square(), 2);
    assertThat(symmetry.link(Site.of(0, 3, -2), Site.of(0, 4, -2))).isZero();
    assertThat(symmetry.link(Site.of(0, 5, 1), Site.of(0, 5, 0))).isOne();
  }

  @Test
  void aSiteIsFoundAtItsOwnPositionAndNotInBetween() {
    UnitCell cell = Examples.square();
    Site site = Site.of(0, 2, -1);
    assertThat(cell.siteAt(cell.position(site))).contains(site);
    assertThat(cell.siteAt(new double[] {0.5, 0})).isEmpty();
    assertThat(cell.image(IntMatrix.of(Examples.QUARTER_TURN), site)).contains(Site.of(0, 1, 2));
  }
}
