package org.glueball.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.glueball.engine.Theory;
import org.glueball.internal.statistics.Bin;
import org.glueball.method.Mark;
import org.glueball.method.Value;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The measures by which the manual judges errors, on data whose answer is known. */
class MeasuresTest {
  private static Calibration.Trial trial(double uncertainty, double error, boolean settled) {
    return new Calibration.Trial(
        Value.truncated(1, uncertainty).marked(Mark.SETTLED, settled), error, uncertainty < 0.05);
  }

  @Test
  void aCalibrationCountsWhatIsCoveredAndWhatIsWronglySettled() {
    Calibration found =
        new Calibration(
            List.of(
                trial(0.004, 0.001, true),
                trial(0.006, 0.001, true),
                trial(0.005, 0.03, true),
                trial(0.1, 0.15, false)));
    assertThat(found.coveredShare()).isEqualTo(0.75);
    assertThat(found.medianRatio()).isCloseTo(4, within(1e-12));
    assertThat(found.wronglySettled()).isOne();
  }

  @Test
  void theTheoriesThatTestTheRuleHadNoPartInChoosingIt() {
    Path descriptions = Path.of("../../examples/plugins/descriptions");
    Function<Theory, String> name = theory -> theory + " " + theory.changedWeights();
    assertThat(Calibration.heldOut(descriptions).stream().map(name))
        .isNotEmpty()
        .doesNotContainAnyElementsOf(Calibration.tuning(descriptions).stream().map(name).toList());
  }

  @Test
  void aChainIsCutIntoWholeRunsThatShareNoBin() {
    List<Bin> chain =
        IntStream.of(4, 4, 8, 8, 8, 8)
            .mapToObj(
                count -> new Bin(count, new TreeMap<>(Map.of("any", new double[1])), List.of()))
            .toList();
    assertThat(FitQuality.cut(chain, 16)).containsExactly(chain.subList(0, 3), chain.subList(3, 5));
  }

  @Tag("slow")
  @Test
  void theLowOrdersOfALadderLieWithinTwiceTheirUncertainty() {
    List<Theory> theories = Calibration.heldOut(Path.of("../../examples/plugins/descriptions"));
    Calibration found = Calibration.of(theories.get(theories.size() - 1));
    assertThat(found.trials()).hasSizeGreaterThan(20);
    assertThat(found.coveredShare()).isGreaterThan(0.9);
    assertThat(found.wronglySettled()).isZero();
  }

  @Test
  void eachCaseIsFoundByItsNameAndRisesToAHigherOrder() {
    for (Case theory : Case.ALL) {
      assertThat(Case.named(theory.name())).isSameAs(theory);
      assertThat(theory.balanced()).hasSize(2).isSorted();
    }
  }

  @Test
  void aProgramThatFailsGivesNoTime() {
    assertThatThrownBy(() -> WholeRun.of(List.of("sh", "-c", "exit 3")))
        .hasMessageContaining("exit code 3");
  }

  @Test
  void aWholeRunReadsTheSizeOfItsTable() throws IOException, InterruptedException {
    WholeRun run = WholeRun.of(List.of("echo", "{\"unknowns\": 555, \"terms\": 8323}"));
    assertThat(List.of(run.unknowns(), run.terms())).containsExactly(555L, 8323L);
  }
}
