package org.glueball.internal.invariant;

import org.glueball.internal.group.Irrep;
import org.glueball.internal.group.Irreps;

/**
 * Names one isometry from the legs b and c of two factors to the leg a of their product.
 *
 * <p>It is packed in a long that sorts the same on every thread: 12 bits for each irrep's id, 8 for
 * the copy, and one that marks the partner, at a link's head, of the isometry at its tail.
 */
public record Coupler(Irrep b, Irrep c, Irrep a, int copy, boolean partner) {
  public static long pack(Irrep b, Irrep c, Irrep a, int copy, boolean partner) {
    return ((long) b.id() << 33)
        | ((long) c.id() << 21)
        | ((long) a.id() << 9)
        | ((long) copy << 1)
        | (partner ? 1 : 0);
  }

  static Coupler unpack(long code, Irreps irreps) {
    return new Coupler(
        irreps.byId((int) (code >> 33)),
        irreps.byId((int) (code >> 21) & 0xFFF),
        irreps.byId((int) (code >> 9) & 0xFFF),
        (int) (code >> 1) & 0xFF,
        (code & 1) == 1);
  }
}
