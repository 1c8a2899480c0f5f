package org.glueball.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.glueball.api.IntMatrix;
import org.glueball.api.Ratio;
import org.glueball.api.Site;
import org.junit.jupiter.api.Test;

class StorageKeyTest {
  @Test
  void eachKindOfFactHasItsFixedText() {
    List<Object> facts =
        List.of(
            "chains 5",
            3,
            7L,
            0.5,
            true,
            new Ratio(-1, 4),
            Ratio.of(2),
            List.of(Site.of(1, 0, -1)),
            IntMatrix.of(new int[][] {{0, -1}, {1, 0}}));
    assertThat(StorageKey.text(facts))
        .isEqualTo(
            "[chains 5, 3, 7, 0.5, true, -1/4, 2, [site 1 of cell [0, -1]], [[0, -1], [1, 0]]]");
  }

  /** The digest of "abc" is the first example of FIPS 180. */
  @Test
  void aKeyIsHalfOfASha256() {
    assertThat(StorageKey.digest("abc")).isEqualTo("ba7816bf8f01cfea414140de5dae2223");
  }

  @Test
  void aTypeWithoutARuleCannotEnterAKey() {
    assertThatThrownBy(() -> StorageKey.of(List.of(Optional.empty())))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
