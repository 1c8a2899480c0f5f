package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.glueball.launcher.option.Option;
import org.glueball.launcher.option.Usage;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The result of every command, with every option, repeats to the same values. */
class RepeatIT {
  /** Between them they give each command every option that a result records. */
  private static final List<String> JOBS =
      List.of(
          "spectrum --group su3 --lattice square --weight rectangle=-0.05 --order 3 --truncation"
              + " additive --x 0.5 --sector 0++ --levels 2 --momentum X --loop 1x2 --vectors"
              + " --solver anderson --set depth=4 --elements characters",
          "spectrum --group su2,su3,su4 --order 2 --lambda 8 --path G-X --path-steps 2",
          "spectrum --g2 6 --precision 0.05 --seed 2 --time 1h --sector 0++",
          "spectrum --beta 1 --order 2",
          "spectrum --truncation smeared --order 1 --size 4 --x 0.5 --momentum X --seed 2",
          "series --weight plaquette=2 --order 3 --truncation balanced --x 0.5 --tension --charges"
              + " 0 --elements sites",
          "series --order 2 --exact",
          "potential --weight links.y=2 --order 3 --truncation additive --x 0.5 --distance 1,2"
              + " --charges 0 --solver newton --set krylov=50",
          "potential --x 0.1 --distance 1 --precision 0.05 --seed 2 --time 1h",
          "simulate --weight plaquette=0.9 --x 0.5 --sector 0++ --levels 2 --loop 1x2 --distance 1"
              + " --charges 0 --precision 0.2 --seed 2 --size 4 --step 0.1 --slices 32 --chains 2"
              + " --time 1h",
          "simulate --x 0.5 --sector 0++ --momentum X --temperature 1 --precision 0.3 --size 2",
          "simulate --x 0.5 --sector 0++ --path G-X --path-steps 2 --precision 0.3",
          "diagonalise --group u1 --lattice chain --size 3 --open --mass 0.5 --flavours 1 --hopping"
              + " 2 --baryons 0 --theta 1 --region 1 --local --temperature 1 --seed 2",
          "diagonalise --group u1 --lattice chain --continuum --mass 0.5",
          "evolve --group u1 --lattice chain --size 3 --open --mass 0.5 --flavours 1 --hopping 2"
              + " --baryons 0 --theta 1 --region 1 --local --from-mass 1 --thermal --seed 2 --t 1",
          "evolve --x 0.5 --from-x 0.2 --cutoff j=1/2 --t 1",
          "diagonalise --weight plaquette=2 --electric 2 --magnetic 1 --sector A1+ --levels 2"
              + " --momentum all --vectors --size 2x1 --boundary periodic,open --cutoff j=1 --flux"
              + " 1,0",
          "diagonalise --x 0.2 --size 2x1,1x1 --open --distance 1 --charges 0",
          "evolve --weight plaquette=2 --electric 2 --magnetic 1 --size 2x1 --boundary"
              + " periodic,open --cutoff j=1 --flux 1,0 --t 1,0.5,1 --trotter 0.25 --time 1h",
          "evolve --x 0.2 --size 2x1 --open --distance 1 --charges 0 --t 1",
          "basis --order 2 --list --elements characters",
          "dmap --order 2 --product 2 --times 1,1",
          "compare --weight plaquette=2 --order 3 --truncation additive --x 0.2 --sector A1+"
              + " --levels 2 --momentum X --solver newton,anderson --set depth=4 --elements sites",
          "compare --method coupled-cluster,path-integral,exact --order 3 --x 0.2 --loop 1x1"
              + " --distance 1 --charges 0 --precision 0.2 --seed 2 --size 2 --boundary periodic"
              + " --cutoff j=1/2 --step 0.1 --slices 32 --chains 2 --time 1h",
          "compare --method exact --x 0.1 --size 1x1 --open");

  /** These change no number, or are only another way to give x or a group. */
  private static final Set<String> EXEMPT =
      Set.of(
          "group",
          "lattice",
          "define",
          "g2",
          "beta",
          "lambda",
          "against",
          "detail",
          "data",
          "configurations",
          "count",
          "export",
          "qubits",
          "spark",
          "format",
          "output",
          "report",
          "dry-run",
          "plugins",
          "threads",
          "cache",
          "no-cache");

  static List<String> jobs() {
    return JOBS;
  }

  @Test
  void theJobsHaveEveryOption() {
    for (Usage command : Commands.OF_JOB_FILES) {
      List<String> words =
          JOBS.stream()
              .filter(job -> job.startsWith(command.name() + " "))
              .flatMap(job -> Stream.of(job.split(" ")))
              .toList();
      assertThat(command.options())
          .as(command.name())
          .map(Option::key)
          .allMatch(key -> EXEMPT.contains(key) || words.contains("--" + key));
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("jobs")
  void aResultRepeats(String job, @TempDir Path folder) throws IOException {
    Run first = Run.of(job + " --format json").done();
    Run second =
        Run.of("run --format json", Files.writeString(folder.resolve("result.json"), first.out()))
            .done();
    assertThat(withoutTimes(second.out())).isEqualTo(withoutTimes(first.out()));
  }

  @Test
  void aResultWithBoundariesRepeats(@TempDir Path folder) throws IOException {
    aResultRepeats("diagonalise --size 2x1 --boundary periodic,open --cutoff j=1/2", folder);
  }

  private static String withoutTimes(String json) {
    return json.replaceAll("\"seconds\": .*", "");
  }
}
