package org.glueball.launcher.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.glueball.api.Setting;
import org.glueball.api.Settings;
import org.glueball.api.SolverStrategy;
import org.glueball.input.BadInput;
import org.glueball.input.Names;
import org.glueball.launcher.host.Catalogue;
import org.glueball.launcher.host.Installed;

/** A strategy with every one of its settings at the value in force. */
public record SolverChoice(Installed installed, Settings settings) {

  /** The strategies of a job, if its command solves anything. */
  static List<SolverChoice> of(Job job, Catalogue catalogue) {
    // A finite lattice is set beside the infinite one.
    if (!Option.SOLVER.appliesTo(job.command()) && job.command() != Command.DIAGONALISE) {
      return List.of();
    }
    List<String> names =
        job.solvers().isEmpty() && job.command() != Command.COMPARE
            ? List.of("newton")
            : job.solvers();
    List<Installed> chosen =
        names.isEmpty()
            ? catalogue.all(Installed.Kind.SOLVER)
            : job.options()
                .blaming(
                    Option.SOLVER,
                    () ->
                        names.stream()
                            .map(name -> catalogue.find(Installed.Kind.SOLVER, name))
                            .distinct()
                            .toList());
    return job.options()
        .blaming(
            Option.SET,
            () -> {
              Set<String> unused = new TreeSet<>(job.settings().keySet());
              List<SolverChoice> solvers =
                  chosen.stream()
                      .map(installed -> configure(installed, job.settings(), unused))
                      .toList();
              if (!unused.isEmpty()) {
                throw new BadInput(
                    "unknown setting "
                        + Names.quoted(unused.iterator().next())
                        + "; known: "
                        + solvers.stream()
                            .flatMap(solver -> solver.qualifiedSettings().keySet().stream())
                            .collect(Collectors.joining(", ")));
              }
              return solvers;
            });
  }

  /** A key with the strategy's name wins over one without. */
  private static SolverChoice configure(
      Installed installed, Map<String, Double> given, Set<String> unused) {
    Map<String, Double> values = new TreeMap<>();
    for (Setting setting : ((SolverStrategy) installed.plugin()).settings()) {
      values.put(setting.name(), setting.defaultValue());
      for (String wanted : List.of(setting.name(), installed.name() + setting.name())) {
        given.forEach(
            (key, value) -> {
              if (Names.plain(key).equals(Names.plain(wanted))) {
                values.put(
                    setting.name(), new Settings(Map.of(setting.name(), value)).number(setting));
                unused.remove(key);
              }
            });
      }
    }
    return new SolverChoice(installed, new Settings(values));
  }

  /** Returns the strategy. */
  public SolverStrategy strategy() {
    return (SolverStrategy) installed.plugin();
  }

  Map<String, Double> qualifiedSettings() {
    Map<String, Double> qualified = new LinkedHashMap<>();
    settings.values().forEach((name, value) -> qualified.put(installed.name() + "." + name, value));
    return qualified;
  }
}
