package org.glueball.description;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.glueball.api.GaugeGroup;
import org.glueball.api.LatticeSymmetry;
import org.glueball.engine.Theory;
import org.glueball.engine.Truncation;
import org.glueball.gauge.su2.Su2;
import org.glueball.input.BadInput;
import org.glueball.theory.PlaquetteIrrep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DescriptionTest {
  private static final List<String> SAMPLES =
      List.of(
          "name: k\n"
              + "basis: [[1, 0], [1/2, sqrt(3)/2]]\n"
              + "sites: {a: [1/2, 0], b: [0, 1/2], c: [1/2, 1/2]}\n"
              + "plaquettes:\n"
              + "  big: [a b c-x a-x b-y c-y]\n"
              + "  small: [a c b, c b+x a+y]\n"
              + "weights: {plaquettes.big: 2}\n"
              + "momenta: {M: [1/2, 0]}\n"
              + "couplingRelation: 2\n",
          "basis: [[1, 0]]\n"
              + "sites: {a: [0, 0], b: [0, 1]}\n"
              + "links: [a a+x, b b+x, a b]\n"
              + "plaquettes: [a a+x b+x b]\n",
          "formatVersion: 1\n"
              + "cartanMatrix: [[2, -1], [-3, 2]]\n"
              + "highestWeight: [1, 0]\n"
              + "charged: no\n",
          "algebra: SO(5)\nhighestWeight: [0, 1]\n");

  @Provide
  Arbitrary<String> spoiled() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            "", "0", "1", "-", "2", "1e9", "a", "b", " ", "+x", "-2y", "+z", "[", "]", "{", "}",
            ",", ":", "\n", "\t", "/", "sqrt(", ".", "~", "*", "G2", "[]");
    return Combinators.combine(
            Arbitraries.of(SAMPLES),
            Arbitraries.doubles().between(0, 1).ofScale(4),
            Arbitraries.integers().between(0, 6),
            pieces)
        .as(
            (text, place, cut, piece) ->
                text.substring(0, (int) (place * text.length()))
                    + piece
                    + text.substring(Math.min(text.length(), (int) (place * text.length()) + cut)));
  }

  @Property(tries = 2500, seed = "1")
  void anyEditGivesAWorkingPluginOrOneClearLine(@ForAll("spoiled") String text) {
    Description description;
    try {
      description = Description.parse("file.yaml", text, "file");
    } catch (BadInput e) {
      assertThat(e.getMessage()).startsWith("file.yaml").doesNotContain("\n", "Exception");
      return;
    }
    assertThat(
            Description.parse(
                    "again", new ObjectMapper().valueToTree(description.json()).toString(), "")
                .plugin())
        .isEqualTo(description.plugin());
    if (description.plugin() instanceof LatticeSymmetry lattice) {
      assertThat(
              new Theory(new Su2(), lattice)
                  .truncate(Truncation.additive(2))
                  .series()
                  .energyPerPlaquette()
                  .get(2))
          .isNegative();
    }
  }

  @Property(tries = 500, seed = "2")
  void anyBytesGiveOneClearLine(@ForAll byte[] bytes) {
    assertThatThrownBy(
            () -> Description.parse("file", new String(bytes, StandardCharsets.UTF_8), "file"))
        .isInstanceOf(BadInput.class)
        .hasMessageStartingWith("file");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          algebra: Z3 | give its 'generators'
          elements: 120 | give its 'generators'
          algebra: SO(4) | not simple
          algebra: G3 | no simple Lie algebra G3
          algebra: G2;highestWeight: [1] | it needs 2 Dynkin labels
          algebra: G2;formatVersion: 2 | line 2: version 2 needs a later Glueball
          algbra: G2 | the nearest is 'algebra'
          algebra: G2;basis: [[1, 0]] | belongs to a group
          basis: [[1, 0]];sites: {a: [0, 0]};plaquettes: [a a+x a+y] | line 3: 'a+y' steps along y
          basis: [[1, 0], [0, 1]];sites: {a: [0, 0]};links: [a a+x];plaquettes: [a a+x a+y] | line 4: file breaks the law "plaquettes close": no link joins a+x to a+y
          basis: [[1, 0], [0, 1]];sites: {p: [0, 0]};plaquettes: [p p+x p+x+y p+y];links:;- p p+x;- p p+y;- p+2x p+x | line 7: file breaks the law "the unit cell is well formed": the link from p+2x to p+x is listed twice
          basis: [[1, 0], [0, 1]];plaquettes: [a a+x a+y];sites:; a: [0, 0]; b: [1, 0] | line 5: file breaks the law "the unit cell is well formed": b repeats another, a+x
          name: g;algebra: G2;highestWeight: [0, 0] | line 3
          algebra: G2;highestWeight: [1, 0 | but got <stream end>
          algebra: Spin(4) | not simple
          """)
  void aMistakeIsNamed(String lines, String message) {
    assertThatThrownBy(() -> Description.parse("file", lines.replace(';', '\n'), "file"))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "Spin(3), 2, 3 / 4",
    "Spin(7), 8, 21 / 16",
    "Spin(10), 16, 45 / 32",
    "SO(7), 7, 3 / 2",
    "U(1), 1, 1 / 2"
  })
  void aNamePicksItsUsualIrrep(String algebra, int dimension, String casimir) {
    PlaquetteIrrep irrep =
        PlaquetteIrrep.of(
            (GaugeGroup) Description.parse("file", "algebra: " + algebra, "g").plugin());
    assertThat(irrep.dimension()).isEqualTo(dimension);
    assertThat(irrep.casimir()).hasToString(casimir);
  }

  @Test
  void aPlaquetteMayRepeatItsFirstCorner() {
    assertThat(
            Description.parse("file", SAMPLES.get(1).replace("b+x b]", "b+x b a]"), "l").plugin())
        .isEqualTo(Description.parse("file", SAMPLES.get(1), "l").plugin());
  }

  @Test
  void aRoundedNumberIsNoticed() {
    assertThat(
            Description.parse(
                    "file",
                    SAMPLES
                        .get(0)
                        .replace("[[1, 0], [1/2, sqrt(3)/2]]", "[[5e-10, 0], [2.5e-10, 4.33e-10]]"),
                    "")
                .warnings())
        .singleElement()
        .asString()
        .contains("looks rounded");
    assertThat(
            Description.parse("file", SAMPLES.get(0).replace("sqrt(3)/2", "0.866"), "").warnings())
        .singleElement()
        .asString()
        .contains("looks like sqrt(3)/2 rounded");
    assertThat(Description.parse("file", SAMPLES.get(0), "").warnings()).isEmpty();
  }

  @Test
  void aProgramGetsItsTheoryFromText() {
    Description group = Description.parse("text", "algebra: SU(2)\nhighestWeight: [1]", "mine");
    Description lattice =
        Description.read(
            Path.of("../../launcher/src/test/releases/afe17e3/descriptions/kagome.yaml"));
    assertThat(new Theory(group.group(), lattice.lattice()).colours()).isEqualTo(2);
    assertThatThrownBy(group::lattice).hasMessageContaining("describes a group");
  }
}
