package org.glueball.smeared.internal.chain;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.commons.rng.simple.RandomSource;
import org.glueball.gauge.su2.Su2;
import org.glueball.gauge.su3.Su3;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.field.MatrixGroup;
import org.glueball.internal.field.Torus;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.lattice.cubic.CubicLattice;
import org.glueball.lattice.square.SquareLattice;
import org.glueball.smeared.SmearedMethod;
import org.glueball.smeared.internal.basis.Bases;
import org.glueball.smeared.internal.basis.Ladder;
import org.glueball.theory.GaugeTheory;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The force of S on smeared loops, beside S itself. It stands in this package to reach both. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@SuppressWarnings("NullAway.Init")
public class SmearedKernels {
  @Param({"su2 square", "su3 cubic"})
  public String theory;

  private WaveFunction wave;
  private float[][] links;
  private float[] slopes;

  /** Takes the lattices of x = 8 and of x = 5/3. */
  @org.openjdk.jmh.annotations.Setup
  public void build() {
    boolean square = theory.endsWith("square");
    GaugeTheory chosen =
        square
            ? new GaugeTheory(new Su2(), new SquareLattice())
            : new GaugeTheory(new Su3(), new CubicLattice());
    Hamiltonian hamiltonian = chosen.hamiltonian();
    Torus torus = new Torus(hamiltonian.lattice(), hamiltonian.periodic(), square ? 21 : 7);
    Bases bases =
        Bases.of(
            chosen,
            new Ladder(hamiltonian, torus, SmearedMethod.USUAL_ORDER, torus.size()),
            torus,
            List.of(),
            List.of());
    Setup setup = Setup.of(hamiltonian, new MatrixGroup(hamiltonian.irreps()), 1, bases);
    LinkAlgebra algebra = setup.group().algebra();
    double[] coefficients = new double[bases.unknowns()];
    Arrays.fill(coefficients, 0.1);
    wave = new WaveFunction(setup, coefficients, List.of(bases.ofS()), algebra);
    links = Stream.generate(() -> algebra.identity(1)).limit(torus.links()).toArray(float[][]::new);
    slopes = wave.coordinates.randomSigns(RandomSource.XO_SHI_RO_256_PP.create(1L));
    wave.coordinates.move(links, links, slopes, 0.4, LinkCoordinates.WHOLE_SERIES);
  }

  /** Computes S once. */
  @Benchmark
  public double[] value() {
    return wave.at(links);
  }

  /** Computes its derivatives once. */
  @Benchmark
  public float[] force() {
    wave.addDerivatives(slopes, 1, links);
    return slopes;
  }
}
