package org.glueball.internal.kernel;

import java.util.Optional;

/** The kernels for one group, chosen at run time. They are scratch space for one thread. */
public record Kernels(MatrixKernels matrices, LaneKernels lanes, SubgroupKernels subgroups) {
  /**
   * Narrow or emulated vectors would be slower than plain code. The class is loaded by name, so
   * that a JVM without the module never links it.
   */
  private static final Optional<Source> VECTOR =
      ModuleLayer.boot()
          .findModule("jdk.incubator.vector")
          .filter(module -> MultiplyAdd.IS_FUSED)
          .map(module -> load("org.glueball.internal.vector.VectorKernels"))
          .filter(Source::isSupported);

  /** How a matrix is stored. */
  public enum Storage {
    QUATERNION,
    REAL,
    COMPLEX;

    /** Returns the floats in a matrix of a size. */
    public int components(int colours) {
      return (this == COMPLEX ? 2 : 1) * colours * colours;
    }
  }

  /** Makes kernels for the vector units. */
  public interface Source {
    /** Tells whether this machine runs them at their speed. */
    boolean isSupported();

    /** Returns new kernels for matrices of a size. */
    Kernels of(int colours, Storage storage);
  }

  /** Returns the plain kernels. */
  public static Kernels plain(int colours, Storage storage) {
    MatrixKernels matrices =
        switch (storage) {
          case QUATERNION -> new QuaternionKernels();
          case REAL -> new RealKernels(colours);
          case COMPLEX -> colours == 3 ? new TripletKernels() : new ComplexKernels(colours);
        };
    return new Kernels(
        matrices,
        new PlainLanes(),
        new PlainSubgroups(storage.components(colours) * Lanes.COUNT, colours));
  }

  /**
   * Returns those for the vector units if this JVM has their module, and the plain ones otherwise.
   */
  public static Kernels fastest(int colours, Storage storage) {
    return VECTOR
        .map(source -> source.of(colours, storage))
        .orElseGet(() -> plain(colours, storage));
  }

  /** Tells whether the fastest kernels run on the vector units. */
  public static boolean isVectorised() {
    return VECTOR.isPresent();
  }

  private static Source load(String name) {
    try {
      return Class.forName(name).asSubclass(Source.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the build lacks " + name, e);
    }
  }
}
