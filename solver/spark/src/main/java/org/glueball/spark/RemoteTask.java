package org.glueball.spark;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.glueball.engine.Elements;
import org.glueball.engine.TableBuild;
import org.glueball.engine.Truncation;
import org.glueball.launcher.host.PortableTheory;
import org.glueball.theory.ChainRunner;
import org.glueball.theory.MarkovChains;

/** What travels to an executor: names and numbers from which it computes some bytes. */
sealed interface RemoteTask extends Serializable {
  /** Runs on an executor, which finds the driver's bundles under some names. */
  byte[] run(List<String> bundles);

  /** One shard of a table. */
  record Shard(
      PortableTheory theory,
      String key,
      Truncation.Kind kind,
      int order,
      Elements elements,
      int distance,
      int shard)
      implements RemoteTask {
    @Override
    public byte[] run(List<String> bundles) {
      return Executor.recipe(
              bundles,
              theory,
              key,
              TableBuild.class,
              made -> new TableBuild(made, new Truncation(kind, order), elements, distance),
              TableBuild::key)
          .shard(shard);
    }
  }

  /** One round of a Markov chain. */
  record Round(
      PortableTheory theory,
      String key,
      MarkovChains.Recipe settings,
      int chain,
      int round,
      byte[] state,
      Instant deadline)
      implements RemoteTask {
    @Override
    public byte[] run(List<String> bundles) {
      MarkovChains chains =
          Executor.recipe(
              bundles, theory, key, MarkovChains.class, settings::in, MarkovChains::key);
      return new ChainRunner.Task(chains, chain, round, state, deadline).run();
    }
  }
}
