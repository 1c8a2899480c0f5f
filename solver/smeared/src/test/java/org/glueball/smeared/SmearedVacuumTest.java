package org.glueball.smeared;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.glueball.api.ComplexMatrix;
import org.glueball.api.Site;
import org.glueball.internal.numeric.Vectors;
import org.glueball.method.Question;
import org.glueball.smeared.internal.chain.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmearedVacuumTest {
  private static final int SIZE = 4;

  private final Random random = new Random(3);

  private static SmearedVacuum vacuum(String words, IntToDoubleFunction coefficient) {
    Question question = Question.of(Theories.of(words), 1, "0++");
    Setup setup =
        Plan.of(question, question.couplings().get(0), 2, OptionalInt.of(SIZE)).batches(1).setup();
    double[] coefficients =
        IntStream.range(0, setup.bases().unknowns()).mapToDouble(coefficient).toArray();
    return new SmearedVacuum(setup, coefficients, coefficients);
  }

  /** Returns a product of rotations in the planes of neighbouring colours. */
  private ComplexMatrix element(int colours) {
    ComplexMatrix product = ComplexMatrix.identity(colours);
    for (int row = 0; row + 1 < colours; row++) {
      double[] unit = random.doubles(4, -1, 1).toArray();
      Vectors.scale(unit, 1 / Vectors.norm(unit));
      ComplexMatrix turn = ComplexMatrix.identity(colours);
      for (int k = 0; k < 2; k++) {
        turn.real()[row + k][row + k] = unit[0];
        turn.imaginary()[row + k][row + k] = (1 - 2 * k) * unit[1];
        turn.real()[row + k][row + 1 - k] = (1 - 2 * k) * unit[2];
        turn.imaginary()[row + k][row + 1 - k] = unit[3];
      }
      product = product.times(turn);
    }
    return product;
  }

  private static List<Integer> wrapped(Site site) {
    return site.cell().stream().map(coordinate -> Math.floorMod(coordinate, SIZE)).toList();
  }

  @Test
  void theFirstFunctionIsTheSumOfThePlaquettes() {
    SmearedVacuum vacuum = vacuum("su3 square", k -> k == 0 ? 0.5 : 0);
    assertThat(vacuum.coefficients())
        .containsEntry("Re plaquette", 0.5)
        .containsKey("(Im plaquette)^2, smeared 2");
    assertThat(vacuum.at(Collections.nCopies(vacuum.links().size(), ComplexMatrix.identity(3))))
        .isCloseTo(0.5 * SIZE * SIZE, within(1e-5));
    assertThatThrownBy(() -> vacuum.at(List.of())).hasMessageContaining("32 links");
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void aUsersPureGaugeFieldHasTheSOfUnitLinks(int colours) {
    SmearedVacuum vacuum = vacuum("su" + colours + " square", k -> 1.0 / (1 + k));
    Map<List<Integer>, ComplexMatrix> turns = new HashMap<>();
    Function<Site, ComplexMatrix> turn =
        site -> turns.computeIfAbsent(wrapped(site), cell -> element(colours));
    List<ComplexMatrix> links =
        vacuum.links().stream()
            .map(link -> turn.apply(link.tail()).times(turn.apply(link.head()).adjoint()))
            .toList();
    double ordered = vacuum.at(Collections.nCopies(links.size(), ComplexMatrix.identity(colours)));

    assertThat(vacuum.at(links)).isCloseTo(ordered, within(1e-5 * ordered));
    assertThat(vacuum.at(links.stream().map(link -> element(colours)).toList()))
        .isLessThan(ordered / 2);
  }
}
