package org.glueball.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * A fused multiply-add where the processor has one. Elsewhere {@link Math#fma} computes with
 * BigDecimal, a thousand times slower.
 */
final class MultiplyAdd {
  static final boolean IS_FUSED = isFused();

  private MultiplyAdd() {}

  /** Returns {@code a b + c}. */
  static float fma(float a, float b, float c) {
    return IS_FUSED ? Math.fma(a, b, c) : a * b + c;
  }

  /** Only HotSpot tells; any other JVM is taken to have the instruction. */
  private static boolean isFused() {
    if (ModuleLayer.boot().findModule("jdk.management").isEmpty()) {
      return true;
    }
    try {
      HotSpotDiagnosticMXBean jvm =
          ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return jvm == null || Boolean.parseBoolean(jvm.getVMOption("UseFMA").getValue());
    } catch (IllegalArgumentException unknownOption) {
      return true;
    }
  }
}
