package org.glueball.spark;

import org.apache.spark.SparkConf;

/**
 * What Glueball tells Spark. Every value that the user gave wins.
 *
 * @param heapBytes that the job would take on one machine
 * @param forChains whether the tasks are Markov chains, which share no memory
 */
record Settings(double heapBytes, boolean forChains) {
  private static final String MEMORY = "spark.executor.memory";
  private static final double MEBIBYTE = 1 << 20;

  /** Spark's own default, and what it reserves of that. */
  private static final double LEAST_HEAP = 1024 * MEBIBYTE;

  private static final double RESERVED = 300 * MEBIBYTE;

  /** A pilot may choose a larger lattice than was forecast, and Spark copies each field. */
  private static final double MARGIN_FOR_CHAINS = 2;

  /** Fills in what a configuration lacks. */
  SparkConf addTo(SparkConf conf) {
    double needed = RESERVED + heapBytes * (forChains ? MARGIN_FOR_CHAINS : 1);
    if (needed > LEAST_HEAP && !conf.contains(MEMORY)) {
      conf.set(MEMORY, (long) Math.ceil(needed / MEBIBYTE) + "m");
      if (forChains) {
        // Otherwise an executor would run as many chains at once as its machine has cores.
        conf.setIfMissing("spark.executor.cores", "1");
      }
    }
    return conf.setIfMissing("spark.app.name", "Glueball")
        .setIfMissing("spark.ui.enabled", "false")
        // The limit on results counts their sum, though they are written out as they come.
        .setIfMissing("spark.driver.maxResultSize", "0")
        // A chain's task carries its field.
        .setIfMissing("spark.rpc.message.maxSize", "2047");
  }
}
