package org.glueball.launcher.host;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.glueball.api.GaugeGroup;
import org.glueball.description.NamedGroups;
import org.glueball.input.BadInput;
import org.glueball.input.Names;
import org.glueball.output.Json;
import org.glueball.output.Text;
import org.glueball.theory.PluginException;

/**
 * What was found in the bundle folders.
 *
 * @param jars every bundle that started, libraries included
 */
public record Catalogue(List<Installed> plugins, List<Diagnosis> failures, List<Path> jars) {
  /** Returns the plugins of one kind, by name. */
  public List<Installed> all(Installed.Kind kind) {
    return plugins.stream()
        .filter(plugin -> plugin.kind() == kind)
        .sorted(Comparator.comparing(Installed::name))
        .toList();
  }

  /**
   * Returns the plugin that a user means, or else the group that has this name in the books.
   *
   * @throws BadInput with the known names
   */
  public Installed find(Installed.Kind kind, String name) {
    if (kind != Installed.Kind.GROUP
        || all(kind).stream().anyMatch(plugin -> plugin.isCalled(name))) {
      return Names.choose(kind.toString(), name, all(kind), Installed::name);
    }
    String known = Text.joined(Json.list(all(kind), Installed::name), ", ");
    GaugeGroup group =
        NamedGroups.find(name)
            .orElseThrow(
                () ->
                    new BadInput(
                        "unknown group "
                            + Names.quoted(name)
                            + "; known: "
                            + known
                            + "; by name also "
                            + NamedGroups.KNOWN));
    return Installed.builtIn(kind, group);
  }

  /**
   * Returns this catalogue with the plugins of some descriptions in place of any of their names.
   */
  public Catalogue with(List<Installed> described) {
    List<Installed> all = new ArrayList<>(plugins);
    for (Installed other : described) {
      all.removeIf(plugin -> other.kind() == plugin.kind() && other.isCalled(plugin.name()));
    }
    all.addAll(0, described);
    return new Catalogue(List.copyOf(all), failures, jars);
  }

  /** Returns the diagnosis if a plugin caused an exception. */
  public Optional<Diagnosis> blame(Throwable thrown) {
    if (thrown instanceof PluginException fault) {
      return plugins.stream()
          .filter(installed -> installed.plugin().equals(fault.plugin()))
          .findFirst()
          .map(installed -> installed.blame(String.valueOf(fault.getMessage())));
    }
    Set<String> classes =
        Arrays.stream(thrown.getStackTrace())
            .map(StackTraceElement::getClassName)
            .collect(Collectors.toSet());
    return plugins.stream()
        .filter(installed -> classes.contains(installed.plugin().getClass().getName()))
        .findFirst()
        .map(installed -> installed.blame(installed.name() + " threw " + thrown));
  }
}
