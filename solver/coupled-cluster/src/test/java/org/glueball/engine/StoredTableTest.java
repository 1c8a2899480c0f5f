package org.glueball.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.glueball.api.FierzIdentity;
import org.glueball.api.Ratio;
import org.glueball.api.Settings;
import org.glueball.api.TraceAlgebra;
import org.glueball.internal.store.Payload;
import org.glueball.internal.store.StorageKey;
import org.glueball.internal.vacuum.SolvedPoint;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoredTableTest {
  private static final Theory THEORY = Theories.of("su2 square");
  private static final Truncation TRUNCATION = Truncation.additive(5);
  private static final double ENERGY = energy(THEORY.truncate(TRUNCATION));

  @TempDir Path folder;
  private final List<String> warnings = new CopyOnWriteArrayList<>();
  private final List<Integer> computed = new CopyOnWriteArrayList<>();

  private TableCache cache() {
    return new TableCache(folder, warnings::add);
  }

  private CoupledCluster build(Theory theory, Truncation truncation) {
    computed.clear();
    return theory.truncate(
        truncation,
        BuildOptions.defaults()
            .with(cache())
            .runningOn(
                (build, shards, sink) -> {
                  computed.addAll(shards);
                  ShardRunner.LOCAL.run(build, shards, sink);
                }));
  }

  private Path part(String name) {
    return folder
        .resolve(new TableBuild(THEORY, TRUNCATION, Elements.SITES).key())
        .resolve(name + ".part");
  }

  private static double energy(CoupledCluster model) {
    return model.vacuum(1, Theories.NEWTON).energyPerPlaquette();
  }

  @Test
  void aStoredTableIsNotComputedAgain() throws IOException {
    build(THEORY, TRUNCATION);
    assertThat(energy(build(Theories.of("su2 square"), TRUNCATION))).isEqualTo(ENERGY);
    assertThat(computed).isEmpty();
    assertThat(warnings).isEmpty();
    assertThat(cache().list())
        .singleElement()
        .satisfies(
            entry -> assertThat(entry.storedShards()).isEqualTo(entry.shards()).isGreaterThan(1));
  }

  @ParameterizedTest
  @CsvSource({
    "flipped, checksum",
    "truncated, truncated",
    "empty, does not begin",
    "swapped, another table or part",
    "future, version 9"
  })
  void aDamagedShardIsReportedAndRebuilt(String damage, String report) throws IOException {
    build(THEORY, TRUNCATION);
    byte[] sound = Files.readAllBytes(part("shard-2"));
    byte[] bytes = sound.clone();
    switch (damage) {
      case "flipped" -> bytes[bytes.length / 2] ^= 1;
      case "future" -> bytes[8] = 9;
      case "swapped" -> bytes = Files.readAllBytes(part("shard-3"));
      default -> bytes = Arrays.copyOf(bytes, damage.equals("empty") ? 0 : bytes.length - 1);
    }
    Files.delete(part("shard-2"));
    Files.write(part("shard-2"), bytes);

    assertThat(energy(build(THEORY, TRUNCATION))).isEqualTo(ENERGY);
    assertThat(computed).containsExactly(2);
    assertThat(warnings).singleElement().asString().contains("shard-2", report);
    assertThat(part("shard-2")).hasBinaryContent(sound);
  }

  @Test
  void aDamagedHeadIsRebuiltAndTheShardsAreKept() throws IOException {
    build(THEORY, TRUNCATION);
    Files.writeString(part("head"), "not a table at all, but long enough to have a header");
    assertThat(energy(build(THEORY, TRUNCATION))).isEqualTo(ENERGY);
    assertThat(computed).isEmpty();
    assertThat(warnings).singleElement().asString().contains("head");
  }

  @Test
  void anInterruptedBuildGoesOnAndHalfWrittenFilesAreIgnored() throws IOException {
    ShardRunner interrupted =
        (build, shards, sink) -> {
          ShardRunner.LOCAL.run(build, shards.subList(0, 3), sink);
          throw new IllegalStateException("killed");
        };
    assertThatThrownBy(
            () ->
                THEORY.truncate(
                    TRUNCATION, BuildOptions.defaults().with(cache()).runningOn(interrupted)))
        .hasMessage("killed");
    Files.write(
        part("shard-3").resolveSibling("shard-3.1234.tmp"),
        Arrays.copyOf(Files.readAllBytes(part("shard-2")), 50));

    assertThat(energy(build(THEORY, TRUNCATION))).isEqualTo(ENERGY);
    assertThat(computed).startsWith(3).doesNotContain(0, 1, 2);
    assertThat(warnings).isEmpty();
  }

  @Test
  void aShardThatArrivesTwiceCountsOnce() {
    ShardRunner retrying =
        (build, shards, sink) ->
            ShardRunner.LOCAL.run(
                build, Stream.concat(shards.stream(), shards.stream()).toList(), sink);
    assertThat(energy(THEORY.truncate(TRUNCATION, BuildOptions.defaults().runningOn(retrying))))
        .isEqualTo(ENERGY);
  }

  @Test
  void aChangedPluginOfTheSameNameGetsItsOwnTable() {
    build(THEORY, TRUNCATION);
    TraceAlgebra su2 = THEORY.group();
    Theory doubled =
        new Theory(
            new Theories.Group(
                "su2",
                2,
                new FierzIdentity(Ratio.of(1), new Ratio(-1, 2)),
                su2.cayleyHamilton(),
                su2.definingRepresentation()),
            THEORY.lattice());
    // Twice the electric term at twice the coupling is twice the Hamiltonian.
    assertThat(build(doubled, TRUNCATION).vacuum(2, Theories.NEWTON).energyPerPlaquette())
        .isCloseTo(2 * ENERGY, within(1e-10));
    assertThat(computed).isNotEmpty();
  }

  @Test
  void aCacheThatCannotBeWrittenCostsOnlyTheCaching() throws IOException {
    folder = Files.createFile(folder.resolve("a-file")).resolve("cache");
    assertThat(energy(build(THEORY, TRUNCATION))).isEqualTo(ENERGY);
    assertThat(warnings).singleElement().asString().contains("stays in memory");
  }

  @Tag("slow")
  @Test
  void aScanGoesOnFromItsFinishedPointsWithTheSameResult() {
    CoupledCluster model = build(THEORY, Truncation.additive(7));
    Sector sector = THEORY.sector("B1+");
    Branch first = model.resumableBranch(Theories.NEWTON, Settings.DEFAULTS);
    List<Level> levels = first.follow(0.5).levels(sector, 2);

    Branch resumed = model.resumableBranch(Theories.NEWTON, Settings.DEFAULTS);
    assertThat(resumed.follow(0.5).levels(sector, 2)).isEqualTo(levels);
    assertThat(resumed.applications()).isZero();

    Branch straight = model.branch(Theories.NEWTON, Settings.DEFAULTS);
    assertThat(resumed.follow(1).plaquette()).isEqualTo(straight.follow(1).plaquette());
  }

  @Test
  void clearingLeavesOtherFilesAlone() throws IOException {
    build(THEORY, TRUNCATION);
    Path notes =
        Files.writeString(
            Files.createDirectory(folder.resolve("notes")).resolve("mine.part"), "keep");
    cache().remove(cache().list().get(0));
    assertThat(cache().list()).isEmpty();
    assertThat(notes).hasContent("keep");
  }

  private void copy(String fixture) throws IOException {
    Path stored = Path.of("src/test/resources").resolve(fixture);
    try (Stream<Path> files = Files.walk(stored)) {
      for (Path file : files.skip(1).toList()) {
        Files.copy(file, folder.resolve(stored.relativize(file)));
      }
    }
  }

  /** Each resource is a cache as its format wrote it, with one shard left out to be built today. */
  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-2"})
  void aStoredTableOfEveryFormatOpensAndCanBeFinished(String fixture) throws IOException {
    copy(fixture);
    Theory theory = Theories.of("su3 square");
    CoupledCluster model = build(theory, Truncation.additive(4));
    assertThat(computed).containsExactly(3);
    assertThat(Theories.gaps(theory, model.vacuum(1, Theories.NEWTON), Momentum.of(0.25, 0), 4))
        .containsExactly(
            Theories.gaps(
                theory,
                theory.truncate(Truncation.additive(4)).vacuum(1, Theories.NEWTON),
                Momentum.of(0.25, 0),
                4),
            within(1e-9));
    build(theory, Truncation.additive(4));
    assertThat(computed).isEmpty();
    assertThat(warnings).isEmpty();
  }

  /**
   * The resource has sound files of format 1, cut by other bounds than today's, and lacks shards 10
   * to 12.
   */
  @Test
  void shardsOfAnotherPlanAreNotMixedIn() throws IOException {
    copy("format-1-other-plan");
    assertThat(
            build(THEORY, Truncation.additive(6))
                .vacuum(1, Theories.NEWTON)
                .levels(THEORY.sector("A1+"), 1)
                .get(0)
                .gap())
        .isCloseTo(3.2647380236, within(1e-9));
    assertThat(warnings).isNotEmpty().allMatch(warning -> warning.contains("does not cover"));
  }

  @Test
  void aShardWithAnotherRangeOrBasisIsRefusedFromAnySource() {
    build(THEORY, TRUNCATION);
    TableBuild recipe = new TableBuild(THEORY, TRUNCATION, Elements.SITES);
    cache().parts(recipe.key()).write("shard-1", Payload.of(recipe.shard(2)));
    cache()
        .parts(recipe.key())
        .write(
            "shard-0",
            Payload.of(new TableBuild(THEORY, Truncation.additive(4), Elements.SITES).shard(0)));
    assertThat(energy(build(THEORY, TRUNCATION))).isEqualTo(ENERGY);
    assertThat(computed).containsExactly(0, 1);
    assertThatThrownBy(
            () ->
                THEORY.truncate(
                    TRUNCATION,
                    BuildOptions.defaults()
                        .runningOn(
                            (build, shards, sink) ->
                                shards.forEach(shard -> sink.accept(shard, build.shard(0))))))
        .hasMessageContaining("another basis or range");
  }

  @ParameterizedTest
  @CsvSource({
    "format-1, ae19c603ab412244f3835382cb209ae6",
    "format-1-other-plan, 3496cb8207c5f1c28369403e92a4c4eb"
  })
  void theFixturesOfAReleasedFormatAreFrozen(String fixture, String digest) throws IOException {
    Path stored = Path.of("src/test/resources").resolve(fixture);
    StringBuilder all = new StringBuilder();
    try (Stream<Path> files = Files.walk(stored)) {
      for (Path file :
          files
              .filter(Files::isRegularFile)
              .sorted(Comparator.comparing(String::valueOf))
              .toList()) {
        all.append(file.getFileName()).append(HexFormat.of().formatHex(Files.readAllBytes(file)));
      }
    }
    assertThat(StorageKey.digest(all.toString())).isEqualTo(digest);
  }

  @Test
  void oneMoreCouplingStoresOneMoreVacuumAndAWrongOneIsNotUsed() throws IOException {
    CoupledCluster model = build(THEORY, Truncation.additive(7));
    String key = new TableBuild(THEORY, Truncation.additive(7), Elements.SITES).key();
    Supplier<List<String>> vacua =
        () ->
            Stream.of(folder.resolve(key).toFile().list())
                .filter(name -> name.startsWith("vacuum-"))
                .map(name -> name.replace(".part", ""))
                .toList();
    DoubleStream.of(0.2, 0.6)
        .forEach(model.resumableBranch(Theories.NEWTON, Settings.DEFAULTS)::follow);
    List<String> two = vacua.get();
    DoubleStream.of(0.1, 0.2, 0.6)
        .forEach(model.resumableBranch(Theories.NEWTON, Settings.DEFAULTS)::follow);
    assertThat(vacua.get()).hasSize(3).containsAll(two);
    for (String name : vacua.get()) {
      SolvedPoint point =
          SolvedPoint.read(cache().parts(key).readCurrent(name).orElseThrow()).orElseThrow();
      point.s()[7] += 1e-6;
      cache()
          .parts(key)
          .write(name, new SolvedPoint(point.x(), point.s(), 99, 0, 0, 0, Complex.ONE).toPayload());
    }
    assertThat(
            model
                .resumableBranch(Theories.NEWTON, Settings.DEFAULTS)
                .follow(0.2)
                .energyPerPlaquette())
        .isNegative();
    assertThat(warnings).singleElement().asString().contains("does not solve");
  }

  @EnabledOnOs(OS.LINUX)
  @Test
  void listingAndClearingMapNoFile() throws IOException {
    copy("format-1");
    cache().remove(cache().list().get(0));
    assertThat(Files.readString(Path.of("/proc/self/maps"))).doesNotContain(folder.toString());
  }
}
