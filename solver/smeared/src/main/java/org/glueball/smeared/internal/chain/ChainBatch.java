package org.glueball.smeared.internal.chain;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.glueball.api.ComplexMatrix;
import org.glueball.internal.field.LinkAlgebra;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.numeric.Deadline;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.store.Bytes;
import org.glueball.internal.store.Payload;
import org.glueball.internal.store.StorageKey;
import org.glueball.smeared.internal.basis.Bases;
import org.glueball.smeared.internal.basis.FunctionTable;

/**
 * Sixteen Markov chains, one in each lane, which go through the rounds of a run. For one thread at
 * a time.
 */
public final class ChainBatch {

  private final Setup setup;
  private final String stream;
  private final float[][] links;

  /** Starts from ordered links. The name of the stream seeds its random numbers. */
  public ChainBatch(Setup setup, String stream) {
    this.setup = setup;
    this.stream = stream;
    LinkAlgebra algebra = setup.group().algebra();
    links =
        Stream.generate(() -> algebra.identity(1))
            .limit(setup.torus().links())
            .toArray(float[][]::new);
  }

  /**
   * Returns about how many products of matrices one trajectory with a measurement takes, for each
   * cell.
   */
  public static double products(Bases bases, int steps, boolean withDiffusion) {
    double force = 3.3 * bases.ofS().products();
    double ofLevels = bases.ofLevels().products();
    double diffusion = LevelMatrices.DIFFUSIONS * (force + Diffusion.PASSES * ofLevels);
    return (2 * steps + 1) * force
        + LocalEnergy.PASSES * bases.ofVacuum().products()
        + LevelMatrices.PASSES * ofLevels
        + (withDiffusion ? diffusion : 0);
  }

  /** Returns S on one field, given as a matrix for each link. */
  public static double logAmplitude(
      Setup setup, double[] coefficients, List<ComplexMatrix> matrices) {
    LinkAlgebra algebra = setup.group().algebra();
    float[][] links =
        matrices.stream()
            .map(matrix -> algebra.constant(setup.group().components(matrix), 1))
            .toArray(float[][]::new);
    return new WaveFunction(setup, coefficients, List.of(setup.bases().ofS()), algebra)
        .at(links)[0];
  }

  /**
   * Runs the round with some number, from 0.
   *
   * @throws Deadline.Passed after which the batch is of no more use
   */
  public Sums run(Round round, int number, Deadline deadline) {
    byte[] seed =
        HexFormat.of()
            .parseHex(
                StorageKey.of(List.of(stream, number)) + StorageKey.of(List.of(number, stream)));
    UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(seed);
    Bases bases = setup.bases();
    List<FunctionTable> tables =
        List.of(bases.ofS(), bases.ofVacuum(), round.withLevels() ? bases.ofLevels() : bases.ofS());
    WaveFunction wave =
        new WaveFunction(setup, round.coefficients(), tables, setup.group().algebra());
    HybridMonteCarlo updates = new HybridMonteCarlo(wave, links);
    LocalEnergy energy = new LocalEnergy(setup, round, wave);
    LevelMatrices levels = new LevelMatrices(bases, round, wave);
    Sums sums = new Sums();
    for (int count = -round.discarded(); count < round.measured(); count++) {
      deadline.check();
      boolean starting = number == 0 && 2 * count < -round.discarded();
      double[] changes = updates.update(round.length(), round.steps(), !starting, random);
      if (count >= 0) {
        for (double change : changes) {
          double weight = StrictMath.exp(-change);
          Vectors.add(
              sums.open(Sums.UPDATES, 4), 1, new double[] {1, Math.min(1, weight), change, weight});
        }
        double[] energies = energy.measure(sums, links, random);
        if (round.withLevels()) {
          levels.measure(sums, links, energies, random);
        }
      }
    }

    return sums;
  }

  /** Appends the links. */
  public void writeTo(Bytes bytes) {

    for (float[] link : links) {
      for (int at = Lanes.START; at < link.length; at++) {
        bytes.putInt(Float.floatToRawIntBits(link[at]));
      }
    }
  }

  /** Takes the links that {@link #writeTo} wrote. */
  public void readFrom(Payload payload) {
    for (float[] link : links) {
      for (int at = Lanes.START; at < link.length; at++) {
        link[at] = Float.intBitsToFloat(payload.getInt());
      }
    }
  }
}
