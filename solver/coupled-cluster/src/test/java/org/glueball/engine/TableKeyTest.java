package org.glueball.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

/** The keys are those of release 1.3.0. Users' caches are found by them, so they never change. */
class TableKeyTest {
  @Test
  void tablesKeepTheirKeys() {
    assertThat(
            new TableBuild(Theories.of("su2 square"), Truncation.additive(7), Elements.SITES).key())
        .isEqualTo("34313f14c557432cf7f8ae4053de20e7");
    assertThat(
            new TableBuild(
                    Theories.of("su3 cubic", Map.of("links.x", 2.0)),
                    Truncation.projected(2),
                    Elements.CHARACTERS)
                .key())
        .isEqualTo("104a2bde95cb5c6dda6588425e155ca2");
    assertThat(
            new TableBuild(Theories.of("G10 square"), Truncation.balanced(4), Elements.SITES, 2)
                .key())
        .isEqualTo("13653fd2f4074e5dc9fbfff5137829d9");
  }
}
