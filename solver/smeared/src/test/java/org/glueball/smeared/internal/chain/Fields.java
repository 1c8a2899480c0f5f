package org.glueball.smeared.internal.chain;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.field.Torus;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.smeared.Theories;
import org.glueball.smeared.internal.basis.Bases;
import org.glueball.smeared.internal.basis.Ladder;
import org.glueball.theory.GaugeTheory;

/** Small lattices with a random S on random links. */
final class Fields {
  final Setup setup;
  final double[] coefficients;
  final WaveFunction wave;
  final float[][] links;
  final UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(7L);

  Fields(String theoryInWords) {
    GaugeTheory theory = Theories.of(theoryInWords);
    Hamiltonian hamiltonian = theory.hamiltonian();
    Torus torus = new Torus(hamiltonian.lattice(), hamiltonian.periodic(), 4);
    Bases bases =
        Bases.of(
            theory,
            new Ladder(hamiltonian, torus, 3, 4),
            torus,
            List.of(theory.scalar()),
            List.of());
    setup = Setup.of(hamiltonian, new MatrixGroup(hamiltonian.irreps()), 1, bases);
    coefficients = random.doubles(bases.unknowns(), -0.3, 0.3).toArray();
    LinkAlgebra algebra = setup.group().algebra();
    wave = new WaveFunction(setup, coefficients, List.of(bases.ofS(), bases.ofVacuum()), algebra);
    links = randomElements(torus.links(), 2);
  }

  /** Returns the ends of random walks from the unit matrix. */
  float[][] randomElements(int count, int steps) {
    float[][] elements =
        Stream.generate(() -> wave.algebra.identity(1)).limit(count).toArray(float[][]::new);
    for (int step = 0; step < steps; step++) {
      wave.coordinates.move(
          elements,
          elements,
          wave.coordinates.randomSigns(random),
          0.3,
          LinkCoordinates.WHOLE_SERIES);
    }
    return elements;
  }
}
