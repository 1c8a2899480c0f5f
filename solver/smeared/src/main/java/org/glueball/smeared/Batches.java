package org.glueball.smeared;

import java.util.ArrayList;
import java.util.List;
import org.glueball.internal.hamiltonian.Hamiltonian;
import org.glueball.internal.numeric.Deadline;
import org.glueball.internal.store.Bytes;
import org.glueball.internal.store.Payload;
import org.glueball.internal.store.StorageKey;
import org.glueball.smeared.internal.basis.Bases;
import org.glueball.smeared.internal.chain.ChainBatch;
import org.glueball.smeared.internal.chain.Round;
import org.glueball.smeared.internal.chain.Setup;
import org.glueball.theory.GaugeTheory;
import org.glueball.theory.MarkovChains;

/**
 * The batches of chains at one coupling. A round takes its {@link Round} followed by the links, and
 * gives its sums followed by the links.
 */
record Batches(GaugeTheory theory, BatchSettings settings, Setup setup) implements MarkovChains {
  /**
   * Returns what the fields depend on. It seeds their random numbers, which are so the same
   * whatever is measured.
   */
  private List<Object> factsOfFields() {
    Hamiltonian hamiltonian = theory.hamiltonian();
    return List.of(
        "smeared 1",
        hamiltonian.electricFacts(),
        hamiltonian.magneticFacts(),
        settings.x(),
        settings.order(),
        settings.reach(),
        settings.size(),
        settings.seed());
  }

  /** The key has the shape of the sums, so that other bases never read them. */
  @Override
  public String key() {
    List<Object> facts = new ArrayList<>(factsOfFields());
    settings.sectors().forEach(sector -> facts.add(List.of(sector.name(), sector.momentum())));
    facts.addAll(settings.loops());
    Bases bases = setup.bases();
    facts.add(List.of(bases.unknowns(), bases.vacuum().size(), bases.ofLevels().size()));
    return StorageKey.of(facts);
  }

  @Override
  public byte[] advance(int chain, int round, byte[] state, Deadline deadline) {
    Payload given = Payload.of(state);
    Round work = Round.readFrom(given);
    ChainBatch batch = new ChainBatch(setup, StorageKey.of(factsOfFields()) + " " + chain);
    if (round > 0) {
      batch.readFrom(given);
    }
    Bytes result = new Bytes();
    batch.run(work, round, deadline).writeTo(result);
    batch.writeTo(result);
    return result.toArray();
  }
}
