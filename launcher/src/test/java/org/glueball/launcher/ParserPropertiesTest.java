package org.glueball.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.glueball.launcher.option.OutputOptions.THREADS;
import static org.glueball.launcher.option.QuantityOptions.LEVELS;
import static org.glueball.launcher.option.TheoryOptions.X;
import static org.glueball.launcher.option.TruncationOptions.ORDER;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.glueball.input.BadInput;
import org.glueball.input.Limits;
import org.glueball.input.Numbers;
import org.glueball.launcher.option.JobFile;
import org.glueball.launcher.option.Option;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.Usage;

/** Any input gives a job whose values are in range, or a message of one line. */
class ParserPropertiesTest {
  @Provide
  Arbitrary<String> values() {
    Arbitrary<String> pieces =
        Arbitraries.of(
            "0",
            "1",
            "5",
            "-",
            ".",
            "/",
            ":",
            ",",
            "e",
            "e99",
            "e-99",
            "99999999999",
            "NaN",
            "Infinity",
            " ",
            "=",
            "G",
            "X",
            "su3",
            "true",
            "json",
            "\u2212",
            "\u0660",
            "\0",
            "\n",
            "[",
            "]",
            "{",
            "}",
            "\"",
            "'",
            "#",
            "&",
            "*",
            "!",
            "%",
            "~");
    return Arbitraries.oneOf(
        pieces.list().ofMaxSize(7).map(list -> String.join("", list)),
        Arbitraries.strings().ofMaxLength(8),
        Arbitraries.of("3", "0.5", "1:2:0.5"));
  }

  @Provide
  Arbitrary<Map<Option<?>, String>> options() {
    return Arbitraries.maps(Arbitraries.of(Commands.RUN.options()), values()).ofMaxSize(3);
  }

  @Provide
  Arbitrary<String> files() {
    return Combinators.combine(
            options(), Arbitraries.of("%s: %s\n", "%s: [%s]\n", "\"%s\": %s,", "\"%s\": \"%s\","))
        .as(
            (options, form) -> {
              String body =
                  options.entrySet().stream()
                      .map(entry -> form.formatted(entry.getKey().key(), entry.getValue()))
                      .collect(Collectors.joining());
              return form.endsWith(",") ? "{" + body + "}" : body;
            });
  }

  @Property(tries = 3000, seed = "1")
  void anyOptions(
      @ForAll("commands") Usage command, @ForAll("options") Map<Option<?>, String> texts) {
    Map<String, Options.Given> given = new HashMap<>();
    texts.forEach(
        (option, text) ->
            given.put(option.key(), new Options.Given("--" + option.key(), List.of(text))));
    assertJobOrMessage(() -> new Options(command, given), "--");
  }

  @Property(tries = 3000, seed = "2")
  void anyJobFile(@ForAll("files") String text) {
    assertJobOrMessage(() -> JobFile.parse(Path.of("job"), text, Commands.OF_JOB_FILES), "job");
  }

  @Property(tries = 1000, seed = "3")
  void anyBytes(@ForAll byte[] bytes) {
    assertJobOrMessage(
        () ->
            JobFile.parse(
                Path.of("job"), new String(bytes, StandardCharsets.UTF_8), Commands.OF_JOB_FILES),
        "job");
  }

  @Property(tries = 200, seed = "4")
  void aDecimalRangeHitsItsEndExactly(
      @ForAll @IntRange(min = 1, max = 999) int step, @ForAll @IntRange(max = 300) int steps) {
    assertThat(Numbers.list(List.of("0:" + steps * step + "e-3:" + step + "e-3")))
        .hasSize(steps + 1)
        .endsWith(steps * step / 1000.0);
  }

  private static void assertJobOrMessage(Supplier<Options> source, String start) {
    try {
      Options options = source.get();
      options.validate();
      assertThat(options.get(THREADS)).isPositive();
      assertThat(options.get(X))
          .hasSizeLessThanOrEqualTo(Limits.COUPLINGS)
          .allMatch(x -> x >= 0 && Double.isFinite(x));
      assertThat(options.get(ORDER)).allMatch(order -> order >= 1 && order <= Limits.ORDER);
      assertThat(options.get(LEVELS)).isBetween(1, Limits.LEVELS);
    } catch (BadInput e) {
      assertThat(e.getMessage()).startsWith(start).doesNotContain("\n", "Exception");
    }
  }

  @Provide
  Arbitrary<Usage> commands() {
    return Arbitraries.of(Commands.OF_JOB_FILES);
  }
}
