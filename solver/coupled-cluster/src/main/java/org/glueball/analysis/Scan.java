package org.glueball.analysis;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.glueball.engine.Branch;
import org.glueball.engine.CoupledCluster;
import org.glueball.engine.Progress;
import org.glueball.engine.UnsolvedException;
import org.glueball.engine.Vacuum;
import org.glueball.theory.Numerals;

/** The outcomes of one order, in the order in which the couplings were given. */
public record Scan(CoupledCluster model, List<Outcome> outcomes) {
  /** What is read off each vacuum. */
  interface Reading {
    Outcome.Solved at(Coupling coupling, Vacuum vacuum);
  }

  /** Follows a branch through the couplings from the smallest up. */
  static Scan along(
      Branch branch,
      CoupledCluster model,
      List<Coupling> couplings,
      Reading reading,
      Progress progress) {
    List<Coupling> ascending =
        couplings.stream().distinct().sorted(Comparator.comparingDouble(Coupling::x)).toList();
    String task = "order " + model.truncation().order();
    Map<Coupling, Outcome> outcomes = new HashMap<>();
    for (Coupling coupling : ascending) {
      progress.report(task, outcomes.size(), ascending.size());
      try {
        outcomes.put(coupling, reading.at(coupling, branch.follow(coupling.x())));
      } catch (UnsolvedException e) {
        outcomes.put(coupling, new Outcome.Unsolved(coupling, e));
      }
    }
    progress.report(task, ascending.size(), ascending.size());
    return new Scan(
        model, couplings.stream().map(coupling -> requireNonNull(outcomes.get(coupling))).toList());
  }

  /** Returns the order. */
  public int order() {
    return model.truncation().order();
  }

  /** Returns one line for each different thing that could not be computed. */
  public List<String> problems() {
    Map<String, List<Double>> failed = new LinkedHashMap<>();
    for (Outcome outcome : outcomes) {
      outcome
          .solved()
          .map(solved -> solved.omissions().stream().map(Outcome.Omission::message))
          .orElse(Stream.ofNullable(outcome.message()))
          .distinct()
          .forEach(
              message ->
                  failed
                      .computeIfAbsent(message, unused -> new ArrayList<>())
                      .add(outcome.coupling().x()));
    }
    return failed.entrySet().stream()
        .map(
            failure ->
                "no result at x = "
                    + Numerals.plain(Collections.min(failure.getValue()))
                    + (failure.getValue().size() > 1 ? " and beyond: " : ": ")
                    + failure.getKey())
        .toList();
  }
}
