package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportIT {
  @TempDir Path folder;

  private Path report(String line) {
    Path page = folder.resolve("page.html");
    assertThat(Run.of(line + " --report", page).code()).isIn(0, 3);
    return page;
  }

  private static List<String> downloads(String html, String type) {
    return Pattern.compile("href=\"data:" + Pattern.quote(type) + ";base64,([^\"]*)")
        .matcher(html)
        .results()
        .map(link -> new String(Base64.getDecoder().decode(link.group(1)), StandardCharsets.UTF_8))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          spectrum --order 5 --x 0.5:2:0.5 | class="complex"
          spectrum --group su3 --lattice cubic --order 4 --x 1,2 --sector 0++,2++ | hep-lat/0005009
          spectrum --group su3 --lattice cubic --order 4 --x 1,2 --sector 0++,2++ | class="unsolved"
          spectrum --order 3 --x 1 --path G-X-M-G | Dispersion at x = 1
          compare --order 4 --x 1 | log10 residual
          potential --order 4 --x 0.5,1 --distance 1:2 | m/sqrt(sigma)
          spectrum --order 3 --x 1 --vectors | What the states are made of
          series --order 5 --x 0.5,1 | [2/2]
          basis --lattice cubic --order 2 | D-loop patterns of order 2
          dmap --order 3 --product 4 | Inverse mapping
          """)
  void aPageIsSelfContainedAndEveryFigureCanBeSaved(String line, String expected) throws Exception {
    String html = Files.readString(report(line));
    assertThat(html).contains(expected).doesNotContain("<script", "src=", "href=\"http", "NaN");
    List<String> figures = downloads(html, "image/svg+xml");
    assertThat(figures).isNotEmpty().hasSize(html.split("<figure>").length - 1);
    for (String svg : figures) {
      assertThat(
              DocumentBuilderFactory.newInstance()
                  .newDocumentBuilder()
                  .parse(new ByteArrayInputStream(svg.getBytes(StandardCharsets.UTF_8)))
                  .getDocumentElement()
                  .getTagName())
          .isEqualTo("svg");
    }
  }

  @Test
  void thePlotsDataAreTheResultsAndLiteratureStaysWithItsTheory() throws IOException {
    String line = "spectrum --order 4 --x 1 --sector 0++";
    String html = Files.readString(report(line));
    assertThat(downloads(html, "text/csv").get(0))
        .contains(Run.of(line + " --format json").json().at("/points/0/levels/0/gap").asText());
    assertThat(html)
        .contains("arXiv:1609.03873", "gap is not settled", "glueball simulate")
        .doesNotContain("2106.00364", "Monte Carlo");
  }

  @Tag("browser")
  @Test
  void chromiumShowsTheMassAndDrawsThePlots() throws IOException, InterruptedException {
    Path page = report("spectrum --order 6 --x 0.25:3:0.25 --sector 0++");
    Path picture = folder.resolve("page.png");
    assertThat(chromium(page, "--dump-dom"))
        .containsPattern(
            "class=\"headline\">The A1\\+ gap is settled up to x = 0\\.\\d+, where it is 3\\.\\d+"
                + " \u00b1 0\\.0");
    chromium(page, "--screenshot=" + picture);
    BufferedImage image = ImageIO.read(picture.toFile());
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    // The colour of the highest order's curves.
    assertThat(Arrays.stream(pixels).filter(pixel -> (pixel & 0xFFFFFF) == 0x0072b2).count())
        .isGreaterThan(500);
  }

  private String chromium(Path page, String action) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                System.getProperty("chromium", "chromium"),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + Files.createTempDirectory(folder, "profile"),
                "--window-size=1200,1600",
                action,
                page.toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox");
    }
    return Run.of(
            new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start())
        .done()
        .out();
  }
}
