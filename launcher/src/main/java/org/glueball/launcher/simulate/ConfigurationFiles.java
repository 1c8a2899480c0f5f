package org.glueball.launcher.simulate;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.glueball.analysis.Coupling;
import org.glueball.input.BadInput;
import org.glueball.input.FileNames;
import org.glueball.input.NoRoom;
import org.glueball.input.Numbers;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.option.Option;
import org.glueball.launcher.option.OptionType;
import org.glueball.launcher.option.Options;
import org.glueball.method.BinnedArray;
import org.glueball.method.PathIntegralMethod;
import org.glueball.output.Npz;
import org.glueball.output.Text;
import org.glueball.sampling.Configurations;
import org.glueball.sampling.Effort;
import org.glueball.sampling.SimulatedPoint;
import org.glueball.theory.Numerals;

/**
 * Writes the fields of {@code --configurations}, into a new folder for each theory and coupling.
 */
record ConfigurationFiles(Calculation calculation, PathIntegralMethod method) {

  static final Option<Optional<Path>> FOLDER =
      Option.one(
              "configurations",
              OptionType.FILE,
              "FOLDER",
              "Also write thermalised links, as arrays for NumPy.",
              FileNames::of)
          .unrecorded();

  static final Option<Integer> COUNT =
      Option.one(
              "count",
              OptionType.COUNT,
              "N",
              "The configurations for each coupling. Default: 10.",
              text -> Numbers.whole(text, 1, 1_000_000),
              10)
          .unrecorded();

  private Path folder(Coupling coupling) {
    String name =
        calculation.group().name()
            + "-"
            + calculation.lattice().name()
            + "-x"
            + Numerals.plain(coupling.x());
    return calculation
        .options()
        .get(FOLDER)
        .orElseThrow()
        .resolve(name.replaceAll("[^\\w.-]", "_"));
  }

  /** Refuses, from a forecast, what would not fit or would overwrite earlier files. */
  void check() {
    Options options = calculation.options();
    double bytes = 0;
    for (Coupling coupling : calculation.couplings().stream().distinct().toList()) {
      options.refuseIf(
          Files.exists(folder(coupling)),
          FOLDER,
          folder(coupling) + " exists; move it, or name another folder");
      bytes +=
          options.get(COUNT) * require(method.request(calculation.question()).effort(coupling));
    }
    requireDisk(bytes);
  }

  /** Returns the bytes of one field, which must fit the heap. */
  private double require(Effort effort) {
    double bytes =
        Configurations.bytes(
            calculation.theory(), effort.size(), effort.slices() * effort.steps().size());
    if (3 * bytes > (double) Runtime.getRuntime().maxMemory()) {
      throw new NoRoom(
          "one configuration would take "
              + Numerals.bytes(bytes)
              + ", which is over a third of the heap");
    }
    return bytes;
  }

  private void requireDisk(double bytes) {
    Path place = calculation.options().get(FOLDER).orElseThrow().toAbsolutePath();
    while (!Files.exists(place)) {
      place = Objects.requireNonNull(place.getParent());
    }
    calculation
        .options()
        .refuseIf(
            !Files.isDirectory(place) || !Files.isWritable(place),
            FOLDER,
            place + " is no folder that can be written to");
    double free = (double) place.toFile().getUsableSpace();
    calculation
        .options()
        .refuseIf(
            bytes > free,
            FOLDER,
            "they would take about "
                + Numerals.bytes(bytes)
                + ", and the disk has "
                + Numerals.bytes(free)
                + "; lower --count or --size");
  }

  /** Returns why a point's fields could not be written, so that its result is still given. */
  Optional<String> write(SimulatedPoint point) {
    Path folder = folder(point.coupling());
    int count = calculation.options().get(COUNT);
    try {
      requireDisk(
          count
              * Configurations.bytes(
                  calculation.theory(), point.size(), point.slices() * point.steps().size()));
      Configurations fields = method.request(calculation.question()).configurations(point);
      Files.createDirectories(folder);
      save(fields.lattice(), folder.resolve("lattice.npz"));
      fields.draw(
          count,
          (arrays, number) -> save(arrays, folder.resolve(Text.format("links%06d.npz", number))));
      return Optional.empty();
    } catch (IOException | UncheckedIOException | BadInput e) {
      return Optional.of(
          "the configurations could not be written to " + folder + ": " + e.getMessage());
    }
  }

  private static void save(Map<String, BinnedArray> arrays, Path file) {
    try (OutputStream out =
        new BufferedOutputStream(Files.newOutputStream(file, StandardOpenOption.CREATE_NEW))) {
      Npz.write(arrays, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
