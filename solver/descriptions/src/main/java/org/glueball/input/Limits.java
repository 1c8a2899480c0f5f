package org.glueball.input;

/** Bounds on input, far above real use, so that a slip is refused at once. */
public final class Limits {
  /** Bytes in a job or result file. */
  public static final int FILE_BYTES = 64 << 20;

  /** Levels of nesting in a file. */
  public static final int NESTING = 16;

  /** Couplings in a job, and items in any other list. */
  public static final int COUPLINGS = 10_000;

  /** Momenta in a job, those of a path included. */
  public static final int MOMENTA = 1000;

  /** Levels per sector. */
  public static final int LEVELS = 200;

  /** Combinations of group, lattice and order. */
  public static final int SWEEP = 200;

  /** The order. */
  public static final int ORDER = 24;

  /** Threads. */
  public static final int THREADS = 1024;

  /** Bytes in the description of a group or a lattice. */
  public static final int DESCRIPTION_BYTES = 1 << 18;

  /** D-loop functions in a listing. */
  public static final int LISTED = 200_000;

  /** Pictures in a report. */
  public static final int PICTURES = 5000;

  private Limits() {}
}
