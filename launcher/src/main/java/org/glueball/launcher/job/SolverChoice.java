package org.glueball.launcher.job;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.glueball.api.Setting;
import org.glueball.api.Settings;
import org.glueball.api.SolverStrategy;
import org.glueball.input.BadInput;
import org.glueball.input.Names;
import org.glueball.launcher.host.Installed;

/** A strategy with every one of its settings at the value in force. */
public record SolverChoice(Installed installed, Settings settings) {
  /** Applies the settings of a job to some strategies. */
  public static List<SolverChoice> of(List<Installed> strategies, Map<String, Double> given) {
    Set<String> unused = new TreeSet<>(given.keySet());
    List<SolverChoice> solvers =
        strategies.stream().map(installed -> configure(installed, given, unused)).toList();
    if (!unused.isEmpty()) {
      throw new BadInput(
          "unknown setting "
              + Names.quoted(unused.iterator().next())
              + "; known: "
              + String.join(", ", qualifiedSettings(solvers).keySet()));
    }
    return solvers;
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

  static Map<String, Double> qualifiedSettings(List<SolverChoice> solvers) {
    Map<String, Double> qualified = new LinkedHashMap<>();
    for (SolverChoice solver : solvers) {
      solver
          .settings
          .values()
          .forEach((name, value) -> qualified.put(solver.installed.name() + "." + name, value));
    }
    return qualified;
  }
}
