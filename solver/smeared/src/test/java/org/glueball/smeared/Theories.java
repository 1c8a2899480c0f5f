package org.glueball.smeared;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.glueball.api.LatticeSymmetry;
import org.glueball.description.Description;
import org.glueball.description.NamedGroups;
import org.glueball.lattice.cubic.CubicLattice;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.theory.GaugeTheory;

/** Theories by their names. */
public final class Theories {
  private Theories() {}

  /** Takes a group, a lattice, and any weights as NAME=VALUE, separated by spaces. */
  public static GaugeTheory of(String words) {
    String[] parts = words.split(" ");
    LatticeSymmetry lattice =
        switch (parts[1]) {
          case "square" -> new SquareLattice();
          case "cubic" -> new CubicLattice();
          default ->
              Description.read(Path.of("../../examples/plugins/descriptions", parts[1] + ".yaml"))
                  .lattice();
        };
    Map<String, Double> weights = new HashMap<>();
    for (String weight : List.of(parts).subList(2, parts.length)) {
      weights.put(weight.split("=")[0], Double.valueOf(weight.split("=")[1]));
    }
    return new GaugeTheory(NamedGroups.find(parts[0]).orElseThrow(), lattice, weights);
  }
}
