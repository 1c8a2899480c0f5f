package org.glueball.internal.symmetry;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.glueball.api.PointGroup;
import org.glueball.internal.lattice.SpaceGroup;

/** The symmetry that survives at one momentum, with its named irreps. */
public final class LittleGroup {
  private static final Pattern SPIN = Pattern.compile("(\\d{1,2})([+-])([+-])");

  private final Star star;
  private final List<Isometry> elements;
  private final Map<String, PointIrrep> irreps = new LinkedHashMap<>();

  /** Computes the irreps. Those of the full point group take the plugin's names and order. */
  public LittleGroup(SpaceGroup group, PointGroup table, double[] momentum) {
    star = Star.of(group, momentum);
    StandardSetting setting = new StandardSetting(star, !table.irreps().isEmpty());
    elements = setting.elements();
    List<PointIrrep> all = PointIrrep.allOf(group, star.littleGroup());
    List<PointIrrep> unnamed = new ArrayList<>(all);
    int[] columns = table.operations().stream().mapToInt(group.rotations()::indexOf).toArray();
    for (PointGroup.NamedIrrep row :
        star.arms().size() == 1 ? table.irreps() : List.<PointGroup.NamedIrrep>of()) {
      PointIrrep irrep =
          unnamed.stream()
              .filter(candidate -> hasCharacters(candidate, columns, row.characters()))
              .findFirst()
              .orElseThrow();
      unnamed.remove(irrep);
      irreps.put(row.name(), irrep);
    }
    MullikenNames mulliken = new MullikenNames(elements);
    Function<PointIrrep, String> names = irrep -> mulliken.name(setting.aboutCentre(irrep, all));
    unnamed.sort(
        Comparator.comparing(names.andThen(name -> name.endsWith("-"))).thenComparing(names));
    for (PointIrrep irrep : unnamed) {
      String name = names.apply(irrep);
      while (irreps.containsKey(name)) {
        name += "*";
      }
      irreps.put(name, irrep);
    }
  }

  /** Returns each sector's representation by its name: the irrep's, then the sign of C. */
  public Map<String, InducedRepresentation> sectors() {
    Map<String, InducedRepresentation> sectors = new LinkedHashMap<>();
    for (int charge : star.group().hasConjugation() ? new int[] {1, -1} : new int[] {1}) {
      irreps.forEach(
          (name, irrep) ->
              sectors.put(
                  name + (charge > 0 ? "+" : "-"), new InducedRepresentation(star, irrep, charge)));
    }
    return sectors;
  }

  /**
   * Returns the sectors that a name stands for, in any letter case. At rest a J^PC stands for all
   * that hold such states. Where C is trivial, its sign may be left out.
   */
  public List<String> named(String name) {
    List<String> found = matching(name);
    return found.isEmpty() && !star.group().hasConjugation() ? matching(name + "+") : found;
  }

  private List<String> matching(String name) {
    Matcher spin = SPIN.matcher(name);
    List<String> found = new ArrayList<>();
    for (String charge : star.group().hasConjugation() ? List.of("+", "-") : List.of("+")) {
      for (Map.Entry<String, PointIrrep> irrep : irreps.entrySet()) {
        String sector = irrep.getKey() + charge;
        boolean hasSpin =
            spin.matches()
                && charge.equals(spin.group(3))
                && holdsSpin(
                    irrep.getValue(),
                    Integer.parseInt(spin.group(1)),
                    spin.group(2).equals("+") ? 1 : -1);
        if (spin.matches() ? hasSpin : name.equalsIgnoreCase(sector)) {
          found.add(sector);
        }
      }
    }
    return found;
  }

  private static boolean hasCharacters(
      PointIrrep irrep, int[] operations, List<? extends Number> characters) {
    return IntStream.range(0, operations.length)
        .allMatch(
            k -> Math.abs(irrep.character(operations[k]) - characters.get(k).doubleValue()) < 0.1);
  }

  /** Returns the momenta that symmetry turns this one into, itself among them. */
  public List<double[]> star() {
    return star.arms();
  }

  /**
   * Tells whether states of a continuum spin and parity fall into an irrep, at rest. In two
   * dimensions parity is the mirror that fixes the shortest translation nearest to the x axis.
   */
  public boolean holdsSpin(PointIrrep irrep, int spin, int parity) {
    if (!star.isAtRest()) {
      return false;
    }
    Map<Integer, Double> character = new HashMap<>();
    boolean planar = star.arms().get(0).length == 2;
    for (Isometry element : elements) {
      double angle = element.angle();
      double sign = element.isProper() ? 1 : parity;
      if (planar) {
        character.put(
            element.number(),
            spin == 0 ? sign : element.isProper() ? 2 * Math.cos(spin * angle) : 0);
      } else {
        character.put(
            element.number(),
            sign * IntStream.rangeClosed(-spin, spin).mapToDouble(m -> Math.cos(m * angle)).sum());
      }
    }
    Optional<Isometry> mirror =
        elements.stream()
            .filter(element -> planar && element.isMirror())
            .max(Comparator.comparingInt(Isometry::alignment));
    boolean otherParity =
        mirror.filter(element -> parity * irrep.character(element.number()) < -0.5).isPresent();
    return !otherParity && irrep.overlap(g -> requireNonNull(character.get(g))) > 0.25;
  }
}
