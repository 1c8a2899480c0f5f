package org.glueball.finite;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.glueball.api.Refusal;
import org.glueball.engine.Momentum;
import org.glueball.internal.lattice.Cells;
import org.glueball.internal.network.GraphSymmetry;
import org.glueball.internal.numeric.Memo;
import org.glueball.internal.numeric.Vectors;
import org.glueball.internal.symmetry.InducedRepresentation;
import org.glueball.internal.symmetry.LittleGroup;

/**
 * The momenta and the sectors of a finite lattice. Thread-safe.
 *
 * <p>Quarks keep only some translations, so several momenta of the lattice are one of theirs. Where
 * the odd translations come with C, the second such momentum holds the states with C = -. Otherwise
 * it holds nothing new.
 */
final class FiniteSectors {
  private final Shape shape;
  private final GraphSymmetry symmetry;
  private final boolean restricted;
  private final Memo<Momentum, LittleGroup> littleGroups = new Memo<>();
  private final Memo<Momentum, Map<FiniteSector, InducedRepresentation>> byMomentum = new Memo<>();

  /** The momenta that no translation without C tells from rest. */
  private final List<double[]> aliases;

  /** Takes whether the symmetry may lack some elements of its space group. */
  FiniteSectors(Shape shape, GraphSymmetry symmetry, boolean restricted) {
    this.shape = shape;
    this.symmetry = symmetry;
    this.restricted = restricted;
    List<List<Integer>> translations =
        symmetry.elements().stream()
            .filter(element -> !element.conjugates() && Cells.index(element.packed()) == 0)
            .map(element -> symmetry.group().lattice().translation(element.packed()))
            .toList();
    aliases =
        shape.momenta().stream()
            .map(shape::allowed)
            .filter(
                momentum ->
                    translations.stream()
                        .allMatch(translation -> hasNoPhase(momentum, translation)))
            .toList();
  }

  private static boolean hasNoPhase(double[] momentum, List<Integer> translation) {
    return Cells.isWhole(
        new double[] {
          IntStream.range(0, momentum.length)
              .mapToDouble(axis -> momentum[axis] * translation.get(axis))
              .sum()
        });
  }

  GraphSymmetry symmetry() {
    return symmetry;
  }

  /** Returns one momentum of each star. */
  List<Momentum> momenta() {
    Set<Set<List<Long>>> stars = new HashSet<>();
    return shape.momenta().stream().filter(momentum -> stars.add(arms(momentum))).toList();
  }

  /** Returns the arms of the stars of a momentum and its aliases, in whole steps. */
  private Set<List<Long>> arms(Momentum momentum) {
    Set<List<Long>> arms = new HashSet<>();
    for (double[] arm : littleGroup(momentum).star()) {
      for (double[] alias : aliases) {
        arms.add(
            IntStream.range(0, alias.length)
                .mapToObj(
                    axis ->
                        (long)
                            Math.floorMod(
                                Math.round((arm[axis] + alias[axis]) * shape.period(axis)),
                                shape.period(axis)))
                .toList());
      }
    }
    return arms;
  }

  int starSize(Momentum momentum) {
    return arms(momentum).size() / aliases.size();
  }

  LittleGroup littleGroup(Momentum momentum) {
    double[] fractions = shape.allowed(momentum);
    return littleGroups.get(momentum, () -> symmetry.at(fractions));
  }

  /** Returns every sector at a momentum, with its representation. */
  Map<FiniteSector, InducedRepresentation> at(Momentum momentum) {
    return byMomentum.get(
        momentum,
        () -> {
          Map<FiniteSector, InducedRepresentation> sectors = new LinkedHashMap<>();
          for (double[] alias : aliases) {
            littleGroup(Momentum.of(Vectors.sum(shape.allowed(momentum), 1, alias)))
                .sectors()
                .forEach(
                    (name, representation) -> {
                      if (!restricted
                          || sectors.values().stream()
                              .allMatch(known -> overlap(known, representation) == 0)) {
                        int states =
                            representation.arms()
                                * representation.irrep().dimension()
                                / (restricted ? overlap(representation, representation) : 1);
                        sectors.put(
                            new FiniteSector(
                                Vectors.norm(alias) == 0 ? name : withOtherCharge(name),
                                momentum,
                                states / starSize(momentum)),
                            representation);
                      }
                    });
          }
          return sectors;
        });
  }

  /** Returns the scalar product of two characters over the elements that are left. */
  private int overlap(InducedRepresentation one, InducedRepresentation other) {
    return (int)
        Math.round(
            symmetry.elements().stream()
                .mapToDouble(
                    element ->
                        one.trace(element.packed())
                            .conjugate()
                            .multiply(other.trace(element.packed()))
                            .getReal())
                .average()
                .orElseThrow());
  }

  private static String withOtherCharge(String name) {
    return name.substring(0, name.length() - 1) + (name.endsWith("+") ? "-" : "+");
  }

  /** Returns those that a name stands for. */
  List<FiniteSector> named(String name, Momentum momentum) {
    List<String> names = new ArrayList<>(littleGroup(momentum).named(name));
    if (restricted && name.endsWith("-")) {
      littleGroup(momentum)
          .named(withOtherCharge(name))
          .forEach(even -> names.add(withOtherCharge(even)));
    }
    return at(momentum).keySet().stream()
        .filter(sector -> names.contains(sector.name()) || sector.name().equalsIgnoreCase(name))
        .toList();
  }

  InducedRepresentation representation(FiniteSector sector) {
    return at(sector.momentum()).entrySet().stream()
        .filter(entry -> entry.getKey().name().equals(sector.name()))
        .map(Map.Entry::getValue)
        .findFirst()
        .orElseThrow(() -> new Refusal("the " + shape + " has no sector " + sector));
  }

  /** Tells whether every symmetry acts as 1 in a sector. */
  boolean isTrivial(FiniteSector sector) {
    InducedRepresentation representation = representation(sector);
    return restricted
        ? symmetry.elements().stream()
            .allMatch(element -> representation.trace(element.packed()).subtract(1).abs() < 0.1)
        : representation.isTrivial();
  }

  /**
   * Returns the one among {@link #all} that has the same states. Quarks can put the vacuum there,
   * whichever momentum of a star names it.
   */
  FiniteSector standard(FiniteSector sector) {
    InducedRepresentation representation = representation(sector);
    return restricted
        ? all().stream()
            .filter(other -> overlap(representation(other), representation) > 0)
            .findFirst()
            .orElseThrow()
        : sector;
  }

  /** Returns the sectors of all momenta. */
  List<FiniteSector> all() {
    return momenta().stream().flatMap(momentum -> at(momentum).keySet().stream()).toList();
  }
}
