package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One job on several methods. */
class MethodsIT {
  private static Map<String, JsonNode> quantities(String options) {
    Map<String, JsonNode> byName = new HashMap<>();
    Run.of("compare --format json " + options)
        .done()
        .json()
        .at("/points/0/quantities")
        .forEach(quantity -> byName.put(quantity.get("name").asText(), quantity));
    return byName;
  }

  @Test
  void theThreeMethodsAgreeAtStrongCoupling() {
    JsonNode plaquette =
        quantities(
                "--method coupled-cluster,path-integral,exact --x 0.05 --size 3 --step 0.05"
                    + " --cutoff j=1/2 --order 4 --precision 0.2")
            .get("plaquette");
    assertThat(plaquette.findValuesAsText("method"))
        .containsExactly("coupled-cluster", "path-integral", "exact");
    assertThat(plaquette.get("verdict").asText()).isEqualTo("agree");
  }

  @Test
  void aSmallLatticeShowsItsSizeAndIsPlotted(@TempDir Path folder) throws IOException {
    String options = "--method coupled-cluster,exact --x 0.3,0.4 --size 3 --cutoff j=1/2 --order 5";
    assertThat(quantities(options).get("plaquette").at("/pairs/0/verdict").asText())
        .isEqualTo("finite-size");
    Run.of("compare " + options + " --report", folder.resolve("page.html")).done();
    assertThat(Files.readString(folder.resolve("page.html")))
        .contains("<svg", "coupled-cluster", "finite-size");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "spectrum --order 2",
        "series --order 2",
        "potential --order 2",
        "diagonalise --cutoff least",
        "basis --order 2",
        "compare --order 2 --x 1",
        "plugins"
      })
  void everyTableCanBeTypeset(String command) {
    assertThat(Run.of(command + " --format latex").done().out())
        .contains("\\begin{tabular}", "\\end{tabular}");
  }
}
