package org.glueball.smeared.internal.basis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers the local functions that are needed, so that each is computed once. For one thread. */
final class FunctionList {
  private final List<LocalFunction> functions = new ArrayList<>();
  private final Map<List<Object>, Entry> entries = new HashMap<>();

  /** A function as a sign times the one with some number. */
  record Entry(int number, int sign) {}

  /** Returns the entry of a function, and lists the function if it is new. */
  Entry add(LocalFunction function) {
    List<LoopClass> loops = new ArrayList<>(function.loops().stream().map(LoopClass::of).toList());
    loops.sort((one, other) -> Arrays.compare(one.steps(), other.steps()));
    int firstSense = loops.get(0).sense();
    List<Object> key =
        new ArrayList<>(List.of(function.level(), function.imaginary(), function.squared()));
    for (LoopClass loop : loops) {
      key.add(Arrays.stream(loop.steps()).boxed().toList());
      key.add(function.imaginary() ? loop.sense() * firstSense : 1);
    }
    int sign = function.imaginary() && !function.squared() ? firstSense : 1;
    Entry known = entries.computeIfAbsent(key, unused -> new Entry(functions.size(), sign));
    if (known.number() == functions.size()) {
      functions.add(function);
    }
    return new Entry(known.number(), known.sign() * sign);
  }

  List<LocalFunction> functions() {
    return List.copyOf(functions);
  }
}
