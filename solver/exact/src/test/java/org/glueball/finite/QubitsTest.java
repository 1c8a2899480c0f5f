package org.glueball.finite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QubitsTest {
  @TempDir Path folder;

  /** Returns what a sum of Pauli strings makes of a bit string. */
  private static Map<String, Complex> image(Map<String, Double> strings, String bits) {
    Map<String, Complex> image = new HashMap<>();
    strings.forEach(
        (string, coefficient) -> {
          char[] flipped = bits.toCharArray();
          Complex factor = new Complex(coefficient);
          for (int k = 0; k < flipped.length; k++) {
            char letter = string.charAt(k);
            factor =
                factor
                    .multiply(letter == 'Y' ? Complex.I : Complex.ONE)
                    .multiply("YZ".indexOf(letter) >= 0 && flipped[k] == '1' ? -1 : 1);
            flipped[k] ^= "XY".indexOf(letter) >= 0 ? 1 : 0;
          }
          image.merge(new String(flipped), factor, Complex::add);
        });
    image.values().removeIf(amplitude -> amplitude.abs() < 1e-9);
    return image;
  }

  private void assertAreTheMatrices(Qubits qubits, List<String> states) throws IOException {
    assertThat(states).doesNotHaveDuplicates();
    for (Map.Entry<String, Map<String, Double>> operator : qubits.operators().entrySet()) {
      Map<List<Integer>, Complex> left = Systems.entries(folder, operator.getKey());
      left.values().removeIf(entry -> entry.abs() < 1e-9);
      for (int column = 0; column < states.size(); column++) {
        for (Map.Entry<String, Complex> entry :
            image(operator.getValue(), states.get(column)).entrySet()) {
          Complex expected = left.remove(List.of(states.indexOf(entry.getKey()), column));
          assertThat(expected).as("%s leads to %s", operator.getKey(), entry.getKey()).isNotNull();
          assertThat(entry.getValue().subtract(expected).abs()).isLessThan(1e-9);
        }
      }
      assertThat(left).as("the entries of %s that no string gives", operator.getKey()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "su2 square 2px2p",
        "su2 square 2ox1o cutoff=2",
        "su3 square 2ox1o",
        "u1 square 1ox1o flavours=1",
        "Z2 square 2px2p flavours=1",
        "u1 chain 4p cutoff=4 flavours=1 theta=1",
        "su2 square 1ox1o flavours=1",
        "su3 chain 1o cutoff=3 flavours=2 baryons=1",
        "delta27 chain 1o flavours=1"
      })
  void onThePhysicalBitStringsThePauliStringsAreTheExportedMatrices(String words)
      throws IOException {
    FiniteSystem system = Systems.of(words);
    system.export(folder, Optional.empty());
    assertAreTheMatrices(system.qubits(), system.bitStrings());
  }

  @Test
  void soTheyAreBetweenStaticCharges() throws IOException {
    FiniteString string = Systems.of("su2 chain 3o cutoff=2 flavours=1").charges(2);
    string.export(folder);
    assertAreTheMatrices(string.qubits(), string.bitStrings());
  }

  @Test
  void aLatticeThatIsFarTooLargeToSolveStillHasThem() {
    FiniteSystem system = Systems.of("Z2 square 20px20p");
    Qubits qubits = system.qubits();
    assertThatThrownBy(system::estimate).isInstanceOf(TooLarge.class);
    assertThat(qubits.count()).isEqualTo(800);
    assertThat(qubits.operators().get("magnetic")).hasSize(400);
    assertThat(qubits.largestWeight()).isEqualTo(4);
  }

  @Test
  void tooManyAreRefused() {
    assertThatThrownBy(() -> Systems.of("su3 square 4px4p cutoff=3.4").qubits())
        .isInstanceOf(TooLarge.class)
        .hasMessageContaining("Pauli strings");
  }
}
