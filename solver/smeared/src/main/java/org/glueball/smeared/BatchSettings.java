package org.glueball.smeared;

import java.util.List;
import org.glueball.engine.WilsonLoop;
import org.glueball.internal.field.Lengths;
import org.glueball.internal.field.NamedSector;
import org.glueball.internal.field.Torus;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.smeared.internal.basis.Bases;
import org.glueball.smeared.internal.basis.Ladder;
import org.glueball.smeared.internal.chain.Setup;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.MarkovChains;

/**
 * All that decides what the batches of one run compute, beside the theory and their rounds.
 *
 * @param reach the size in cells that the glueball needs
 * @param loops the width and the height of each Wilson loop
 */
record BatchSettings(
    double x,
    int order,
    int reach,
    int size,
    List<NamedSector> sectors,
    List<List<Integer>> loops,
    long seed)
    implements MarkovChains.Recipe {

  @Override
  public Batches in(GaugeTheory theory) {
    Hamiltonian hamiltonian = theory.hamiltonian();
    Torus torus = new Torus(hamiltonian.lattice(), hamiltonian.periodic(), size);
    Bases bases =
        Bases.of(
            theory,
            new Ladder(hamiltonian, torus, order, reach),
            torus,
            sectors.stream().map(sector -> sector.in(theory)).toList(),
            loops.stream().map(sides -> new WilsonLoop(sides.get(0), sides.get(1))).toList());
    return new Batches(
        theory, this, Setup.of(hamiltonian, Lengths.of(theory, x).group(), x, bases));
  }
}
