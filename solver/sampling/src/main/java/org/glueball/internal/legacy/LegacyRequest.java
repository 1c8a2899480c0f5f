package org.glueball.internal.legacy;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.hamiltonian.ShortestStrings;
import org.glueball.internal.observable.Shapes;
import org.glueball.internal.store.PartStore;

/**
 * A simulation as it was asked for.
 *
 * @param sectors those that were measured, the scalar first
 * @param scalarWanted whether the scalar was also asked for
 * @param frequency the highest of the lattice, of which the unit of time was 1.2 times the inverse
 * @param speed of light in the harmonic limit
 * @param freeGap the scalar's at x = 0
 * @param widest the longest side of a loop or string
 */
public record LegacyRequest(
    Hamiltonian hamiltonian,
    Shapes shapes,
    double x,
    List<String> sectors,
    boolean scalarWanted,
    List<List<Integer>> loops,
    List<Integer> distances,
    double precision,
    long seed,
    Optional<Integer> size,
    Optional<Double> step,
    double frequency,
    double speed,
    double freeGap,
    int widest) {
  /**
   * Returns the stored run that has the precision, or that gave up on it. The stores are found by
   * their keys.
   */
  public Optional<LegacyRun> answer(Function<String, PartStore> stores) {
    if (distances.stream()
        .anyMatch(
            distance ->
                ShortestStrings.firstListed(hamiltonian.lattice().unitCell(), distance)
                    != hamiltonian.chargeSite())) {
      return Optional.empty();
    }
    return (size.isPresent() ? Optional.of(freeGap) : pilot(stores))
        .flatMap(gap -> replay(gap, stores));
  }

  private Optional<LegacyRun> replay(double gap, Function<String, PartStore> stores) {
    List<Integer> strides =
        step.map(
                tau -> List.of((int) Math.min(1e6, Math.max(1, (double) Math.round(unit() / tau)))))
            .orElse(List.of(4, 3, 2));
    LegacyRun run =
        new LegacyRun(this, size.orElse(Math.max(sizeFor(gap), 2 * widest)), strides, stores);
    double patience = 40 * run.expectedMeasurements(scalarWanted ? gap : 2 * gap);
    while (run.advance()) {
      if (run.hasVerdict() && (run.error() <= precision || run.measurements() >= patience)) {
        return Optional.of(run);
      }
    }
    return Optional.empty();
  }

  /** The scalar gap from the runs that chose the size. */
  private Optional<Double> pilot(Function<String, PartStore> stores) {
    LegacyRequest scalar =
        new LegacyRequest(
            hamiltonian,
            shapes,
            x,
            sectors.subList(0, 1),
            true,
            List.of(),
            List.of(),
            precision,
            seed,
            size,
            Optional.empty(),
            frequency,
            speed,
            freeGap,
            0);
    double gap = freeGap;
    for (int pilots = 0, cells = 0; pilots < 4 && sizeFor(gap) > 1.15 * cells; pilots++) {
      cells = sizeFor(gap);
      LegacyRun run = new LegacyRun(scalar, cells, List.of(2), stores);
      while (!run.hasVerdict()) {
        if (!run.advance()) {
          return Optional.empty();
        }
      }
      gap = run.gap(0).map(found -> found.energy().value()).orElse(gap);
    }
    return Optional.of(gap);
  }

  double unit() {
    return 1.2 / frequency;
  }

  private int sizeFor(double gap) {
    int periodic = hamiltonian.periodic();
    return (int)
        Math.min(
            1e6,
            Math.max(
                10 - 2 * periodic, (double) Math.round((periodic == 3 ? 10 : 16) * speed / gap)));
  }
}
