package org.glueball.internal.series;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.Decimal64;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.sector.SectorEquations;
import org.glueball.internal.vacuum.VacuumSystem;

/** The strong-coupling series from a table in double precision. */
public final class DoubleSeries {
  private DoubleSeries() {}

  /**
   * Expands the vacuum, and the levels of the given sectors that start as one plaquette or one
   * string.
   */
  public static Expansion<Double> of(
      VacuumSystem vacuum, Map<String, SectorEquations> sectors, ExactPowers exact) {
    StrongCoupling<Decimal64> expansion =
        new StrongCoupling<>(
            boxed(vacuum, vacuum.scalars()),
            boxed(0, vacuum.source()),
            exact,
            value -> Math.abs(value.doubleValue()) < 1e-10);
    sectors.forEach(
        (name, sector) -> {
          for (int state : sector.plaquetteStates()) {
            expansion.addLevel(
                name, boxed(vacuum, sector), boxed(0, Vectors.unit(sector.size(), state)));
          }
        });
    Expansion<Decimal64> series = expansion.series();
    Map<String, List<Double>> gaps = new LinkedHashMap<>();
    series
        .gaps()
        .forEach((name, gap) -> gaps.put(name, gap.stream().map(Decimal64::doubleValue).toList()));
    return new Expansion<>(
        series.energy().stream().map(Decimal64::doubleValue).toList(), gaps, series.shortfalls());
  }

  private static StrongCoupling.Equations<Decimal64> boxed(
      VacuumSystem vacuum, SectorEquations sector) {
    return new StrongCoupling.Equations<>(
        boxed(0, sector.electricEnergies()),
        (s, f) -> {
          double[] product = sector.product(vacuum.scalars().expand(unboxed(s)), unboxed(f));
          return boxed(product[0], sector.restrict(product));
        });
  }

  private static List<Decimal64> boxed(double constant, double[] unknowns) {
    return DoubleStream.concat(DoubleStream.of(constant), Arrays.stream(unknowns))
        .mapToObj(Decimal64::new)
        .toList();
  }

  private static double[] unboxed(List<Decimal64> vector) {
    return vector.stream().skip(1).mapToDouble(Decimal64::doubleValue).toArray();
  }
}
