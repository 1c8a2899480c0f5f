package org.glueball.internal.vector;

import org.glueball.internal.kernel.Kernels;
import org.glueball.internal.kernel.Lanes;
import org.glueball.internal.kernel.MatrixKernels;

/** Chooses among the kernels of this package. */
public final class VectorKernels implements Kernels.Source {
  @Override
  public boolean isSupported() {
    return VectorLanes.isSupported();
  }

  @Override
  public Kernels of(int colours, Kernels.Storage storage) {
    MatrixKernels matrices =
        switch (storage) {
          case QUATERNION -> new VectorQuaternions();
          case REAL -> new VectorReal(colours);
          case COMPLEX -> complex(colours);
        };
    return new Kernels(
        matrices,
        new VectorLanes(),
        new VectorSubgroups(storage.components(colours) * Lanes.COUNT, colours));
  }

  private static MatrixKernels complex(int colours) {
    if (colours == 3) {
      return VectorTripletRows.suits() ? new VectorTripletRows() : new VectorTriplets();
    }
    return VectorComplexTiles.suits(colours)
        ? new VectorComplexTiles(colours)
        : new VectorComplex(colours);
  }
}
