package org.glueball.internal.field;

import java.io.Serializable;
import java.util.List;
import org.glueball.engine.Momentum;
import org.glueball.engine.Sector;
import org.glueball.theory.GaugeTheory;

/**
 * A sector by its name and its momentum in the reciprocal basis, so that it can travel to another
 * process.
 */
public record NamedSector(String name, List<Double> momentum) implements Serializable {
  /** Names a sector. */
  public static NamedSector of(Sector sector) {
    return new NamedSector(sector.name(), sector.momentum().fractions());
  }

  /** Returns the sector of a theory. */
  public Sector in(GaugeTheory theory) {
    return theory.sectors(new Momentum(momentum)).stream()
        .filter(sector -> sector.name().equals(name))
        .findFirst()
        .orElseThrow();
  }
}
