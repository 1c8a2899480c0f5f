package org.glueball.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class CoverageTest {
  private static final String HEAD =
      "group,lattice,x,quantity,value,error,upperBound,method,command";

  @TempDir Path folder;

  private List<Boolean> covered(String... rows) throws IOException {
    Path file =
        Files.write(
            folder.resolve("values.csv"), Stream.concat(Stream.of(HEAD), Stream.of(rows)).toList());
    return new Coverage(file).bySelection().get("all");
  }

  @Test
  void theTrueEnergyIsCoveredAndAWrongOneIsNot() throws IOException {
    assertThat(covered("su2,square,0.5,energy,-0.315871894,0.00000001,false,spectrum,any"))
        .isNotEmpty()
        .containsOnly(true);
    assertThat(covered("su2,square,0.5,energy,-0.9,0.00000001,false,spectrum,any"))
        .isNotEmpty()
        .containsOnly(false);
  }

  @Test
  void aValueAtOneTimeStepOrABoundIsNoReference() throws IOException {
    assertThat(
            covered(
                "su2,square,0.5,energy,-0.315871894,0.00000001,false,spectrum,any",
                "su2,square,0.5,gap A1+ at step 0.5,9,0.0001,false,simulate,any",
                "su2,square,0.5,gap A1+,9,0.0001,true,simulate,any"))
        .containsOnly(true);
  }
}
