package org.glueball.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixKernelsTest {
  /** The sizes fill the tiles of the vector kernels, and leave each possible remainder. */
  @ParameterizedTest
  @CsvSource({
    "COMPLEX, 1",
    "COMPLEX, 2",
    "COMPLEX, 3",
    "COMPLEX, 5",
    "COMPLEX, 6",
    "COMPLEX, 8",
    "REAL, 3",
    "REAL, 4",
    "REAL, 5",
    "REAL, 6",
    "REAL, 7"
  })
  void aVectorProductHasTheBitsOfThePlainOneWhateverItOverwrites(Kernels.Storage storage, int n) {
    Assumptions.assumeTrue(Kernels.isVectorised(), "this machine has no wide vectors");
    int block = storage.components(n) * Lanes.COUNT;
    assertThat(products(Kernels.fastest(n, storage).matrices(), block))
        .isEqualTo(products(Kernels.plain(n, storage).matrices(), block));
  }

  /** Each product enters the next, so that the last one depends on all. */
  private static float[] products(MatrixKernels kernels, int block) {
    Random random = new Random(1);
    float[] b = filled(block, random);
    float[] a = filled(block, random);
    float[] sum = filled(block, random);
    for (boolean adjointB : List.of(false, true)) {
      kernels.multiply(sum, sum, 0.5f, a, true, b, adjointB);
      kernels.multiply(a, sum, -0.25f, a, false, b, adjointB);
      kernels.multiply(sum, Lanes.array(1, block), 1, a, false, b, adjointB);
    }
    return sum;
  }

  private static float[] filled(int block, Random random) {
    float[] matrix = Lanes.array(2, block);
    for (int k = Lanes.START; k < matrix.length; k++) {
      matrix[k] = random.nextFloat() - 0.5f;
    }
    return matrix;
  }
}
