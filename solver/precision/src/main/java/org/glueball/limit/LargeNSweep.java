package org.glueball.limit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.glueball.method.Point;
import org.glueball.theory.GaugeTheory;

/**
 * Several groups at fixed 't Hooft couplings, with the limit of large n of all that they share.
 *
 * @param byLambda the observables at each coupling
 * @param names of the groups, by n
 * @param strangers the names of the groups that are left out, since they are not of the family
 */
public record LargeNSweep(
    Map<Double, List<LargeN>> byLambda,
    GroupFamily family,
    Map<Integer, String> names,
    List<String> strangers) {
  /** The limit of one observable at one coupling. */
  public record Limit(double lambda, LargeN quantity, LargeN.Line line) {}

  /**
   * Takes the points of each theory by any method, one for each coupling. There is nothing unless
   * the theories all differ in n.
   */
  public static LargeNSweep of(
      List<Double> lambdas, List<GaugeTheory> theories, List<List<Point>> points) {
    GroupFamily family = GroupFamily.ofMost(lambdas.isEmpty() ? List.of() : theories);
    LargeNSweep sweep =
        new LargeNSweep(new LinkedHashMap<>(), family, new TreeMap<>(), new ArrayList<>());
    if (lambdas.isEmpty()
        || theories.stream().map(GaugeTheory::colours).distinct().count() < theories.size()) {
      return sweep;
    }
    Map<Integer, List<Point>> members = new TreeMap<>();
    for (int k = 0; k < theories.size(); k++) {
      GaugeTheory theory = theories.get(k);
      if (!family.has(theory)) {
        sweep.strangers.add(theory.gaugeGroup().name());
      } else if (!points.get(k).isEmpty()) {
        members.put(theory.colours(), points.get(k));
        sweep.names.put(theory.colours(), theory.gaugeGroup().name());
      }
    }
    for (int k = 0; !members.isEmpty() && k < lambdas.size(); k++) {
      Map<Integer, Point> byColours = new TreeMap<>();
      for (Map.Entry<Integer, List<Point>> member : members.entrySet()) {
        byColours.put(member.getKey(), member.getValue().get(k));
      }
      sweep.byLambda.put(lambdas.get(k), LargeN.of(byColours, family.power()));
    }
    return sweep;
  }

  /** Returns every limit that the groups support. */
  public List<Limit> limits() {
    List<Limit> limits = new ArrayList<>();
    for (Map.Entry<Double, List<LargeN>> coupling : byLambda.entrySet()) {
      for (LargeN quantity : coupling.getValue()) {
        quantity.line().ifPresent(line -> limits.add(new Limit(coupling.getKey(), quantity, line)));
      }
    }
    return limits;
  }

  /** Returns why a group is left out, or why there is no limit. */
  public List<String> reasons() {
    List<String> reasons = new ArrayList<>();
    if (byLambda.isEmpty()) {
      return reasons;
    }
    for (String name : strangers) {
      String why =
          family == GroupFamily.U && name.equals("u1")
              ? "its E^2 = q^2 is twice what U(n) has at n = 1"
              : "it is not of the family " + family;
      reasons.add("The limit of large n leaves out " + name + ", since " + why + ".");
    }
    if (names.size() < LargeN.FEWEST_GROUPS) {
      reasons.add(
          "A limit of large n takes three or more groups of one family: SU(n), U(n), SO(n) or"
              + " Sp(n).");
    } else if (limits().isEmpty()) {
      reasons.add(
          "No quantity has a limit of large n. That takes three groups that give it to 20%, each"
              + " with two lower orders; raise the order.");
    }
    return reasons;
  }
}
