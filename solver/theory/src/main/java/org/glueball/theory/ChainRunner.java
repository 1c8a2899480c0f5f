package org.glueball.theory;

import java.time.Instant;
import java.util.List;
import java.util.function.BiConsumer;
import org.glueball.internal.numeric.Deadline;
import org.glueball.internal.numeric.Parallel;

/** A place where Markov chains advance: local threads, or a cluster. */
@FunctionalInterface
public interface ChainRunner {
  /** The threads of this process. */
  ChainRunner LOCAL =
      (tasks, sink) -> Parallel.forEach(tasks.size(), k -> sink.accept(k, tasks.get(k).run()));

  /** One round of one chain, which is given up at a deadline. */
  record Task(MarkovChains chains, int chain, int round, byte[] state, Instant deadline) {
    /** Returns the chain's next state, or no bytes if the deadline came first. */
    public byte[] run() {
      try {
        return chains.advance(chain, round, state, new Deadline(deadline));
      } catch (Deadline.Passed e) {
        return new byte[0];
      }
    }
  }

  /**
   * Hands the result of each task to the sink once, with the task's number, in any order and from
   * any thread.
   */
  void run(List<Task> tasks, BiConsumer<Integer, byte[]> sink);

  /**
   * Returns how many tasks a cluster can run at once, which then sets the least number of chains; 0
   * where the result must not depend on the machine.
   */
  default int cores() {
    return 0;
  }
}
