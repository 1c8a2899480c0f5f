package org.glueball.launcher.diagonalise;

import java.util.List;
import java.util.Map;
import org.glueball.analysis.Numerals;
import org.glueball.finite.FiniteSize;
import org.glueball.finite.FiniteSystem;
import org.glueball.launcher.job.Calculation;
import org.glueball.launcher.output.Grid;
import org.glueball.launcher.output.Json;
import org.glueball.launcher.result.Result;

/** The estimated size of each finite system. */
record SizeResult(Calculation calculation, List<FiniteSystem> systems) implements Result {
  private List<Map<String, Object>> rows() {
    return systems.stream()
        .map(
            system -> {
              FiniteSize size = system.estimate();
              int levels = calculation.job().levels();
              return Json.object(
                  "size",
                  system.shape().size(),
                  "cutoff",
                  system.cutoff(),
                  "states",
                  Math.rint(size.states()),
                  "memoryBytes",
                  Math.rint(size.heapBytes(1, levels)),
                  "fits",
                  size.fits(1, levels));
            })
        .toList();
  }

  @Override
  public Map<String, Object> json() {
    return calculation.json("estimates", rows());
  }

  @Override
  public Grid grid() {
    return new Grid("size", "cutoff", "states", "memoryBytes", "fits").addAll(rows());
  }

  @Override
  public String text() {
    Grid grid = new Grid("lattice", "cutoff", "states", "memory", "fits");
    int levels = calculation.job().levels();
    for (FiniteSystem system : systems) {
      FiniteSize size = system.estimate();
      grid.add(
          system.shape(),
          Numerals.digits(system.cutoff(), 5),
          Numerals.digits(size.states(), 2),
          Numerals.bytes(size.heapBytes(1, levels)),
          size.fits(1, levels) ? "yes" : "no");
    }
    return calculation.heading()
        + grid.text()
        + "\n"
        + "Nothing was solved. The counts are right to a factor of about three, and the memory is"
        + " for the scalar.\n";
  }
}
