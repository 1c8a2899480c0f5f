package org.glueball.internal.series;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.util.Decimal64;
import org.glueball.engine.Series;
import org.glueball.engine.Truncation;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.sector.SectorEquations;
import org.glueball.internal.vacuum.VacuumSystem;

/** The strong-coupling series from a table in double precision. */
public final class DoubleSeries {
  private DoubleSeries() {}

  /** Expands the vacuum, and the one-plaquette levels of the given sectors. */
  public static Series<Double> of(
      VacuumSystem vacuum, Map<String, SectorEquations> sectors, Truncation truncation) {
    StrongCoupling<Decimal64> expansion =
        new StrongCoupling<>(
            boxed(vacuum, vacuum.scalars()),
            boxed(0, vacuum.source()),
            truncation,
            value -> Math.abs(value.doubleValue()) < 1e-10);
    sectors.forEach(
        (name, sector) -> {
          for (int state : sector.plaquetteStates()) {
            expansion.addLevel(
                name, boxed(vacuum, sector), boxed(0, Vectors.unit(sector.size(), state)));
          }
        });
    return expansion.series().map(Decimal64::doubleValue);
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
