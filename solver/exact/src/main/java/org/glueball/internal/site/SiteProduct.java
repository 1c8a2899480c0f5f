package org.glueball.internal.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.glueball.internal.group.Irrep;
import org.glueball.internal.group.Irreps;
import org.glueball.internal.group.SiteType;
import org.glueball.internal.invariant.Coupler;

/**
 * The product of two functions b and c at one site, which gives a function a. Each keeps its legs
 * that are no singlets sorted by their irreps, and equal ones in the order of the couplers.
 *
 * @param inC the place of each leg in c, which a symmetry may have changed
 * @param conjugated whether C was applied to c
 */
public record SiteProduct(List<Coupler> couplers, List<Integer> inC, boolean conjugated) {
  /** Takes for each leg a number by which c orders equal irreps. */
  public static SiteProduct of(List<Coupler> couplers, IntUnaryOperator order, boolean conjugated) {
    return new SiteProduct(
        couplers,
        places(couplers, coupler -> conjugated ? coupler.c().conjugate() : coupler.c(), order),
        conjugated);
  }

  /** Returns the place of each leg in a or in b. */
  public List<Integer> places(Function<Coupler, Irrep> function) {
    return places(couplers, function, leg -> leg);
  }

  private static List<Integer> places(
      List<Coupler> couplers, Function<Coupler, Irrep> function, IntUnaryOperator order) {
    int[] ids = new int[couplers.size()];
    Arrays.setAll(ids, leg -> function.apply(couplers.get(leg)).id());
    List<Integer> places = new ArrayList<>(ids.length);
    for (int leg = 0; leg < ids.length; leg++) {
      int place = 0;
      for (int other = 0; other < ids.length; other++) {
        boolean before =
            ids[other] < ids[leg]
                || (ids[other] == ids[leg] && order.applyAsInt(other) < order.applyAsInt(leg));
        place += ids[other] > 0 && before ? 1 : 0;
      }
      places.add(place);
    }
    return places;
  }

  /** Returns the legs of one of the three functions. */
  SiteType type(Irreps irreps, Function<Coupler, Irrep> function) {
    SiteType type = irreps.emptySite();
    for (Coupler coupler : couplers) {
      type = type.with(function.apply(coupler));
    }
    return type;
  }
}
