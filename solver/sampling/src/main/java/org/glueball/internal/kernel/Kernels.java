package org.glueball.internal.kernel;

import java.util.Optional;

/** The kernels for one group, chosen at run time. They are scratch space for one thread. */
public record Kernels(MatrixKernels matrices, LaneKernels lanes) {
  private static final String VECTOR = "org.glueball.internal.vector.";

  /** Narrow or emulated vectors would be slower than plain code. */
  private static final Optional<LaneKernels> VECTOR_LANES =
      ModuleLayer.boot()
          .findModule("jdk.incubator.vector")
          .filter(module -> MultiplyAdd.IS_FUSED)
          .map(module -> load("VectorLanes", LaneKernels.class))
          .filter(LaneKernels::isSupported);

  /** Returns the plain kernels. Quaternions have four components. */
  public static Kernels plain(int colours, int components) {
    return new Kernels(
        components == 4 ? new QuaternionKernels() : new ComplexKernels(colours), new PlainLanes());
  }

  /**
   * Returns those for the vector units if this JVM has their module, and the plain ones otherwise.
   */
  public static Kernels fastest(int colours, int components) {
    Kernels plain = plain(colours, components);
    return new Kernels(
        isVectorised(colours, components)
            ? load(components == 4 ? "VectorQuaternions" : "VectorMatrices", MatrixKernels.class)
            : plain.matrices,
        VECTOR_LANES.orElse(plain.lanes));
  }

  /** Tells whether the products of such matrices run on the vector units. */
  public static boolean isVectorised(int colours, int components) {
    return VECTOR_LANES.isPresent() && (components == 4 || colours == 3);
  }

  /** By name, so that a JVM without the module never links them. */
  private static <T> T load(String name, Class<T> type) {
    try {
      return type.cast(Class.forName(VECTOR + name).getConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the build lacks " + name, e);
    }
  }
}
