package org.glueball.launcher.host;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.glueball.api.FiniteGroup;
import org.glueball.api.GaugeGroup;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.LieGroup;
import org.glueball.api.Plugin;
import org.glueball.api.SolverStrategy;
import org.glueball.api.TraceAlgebra;
import org.glueball.description.Description;
import org.glueball.input.Names;
import org.glueball.method.SpectrumMethod;

/**
 * A plugin that loaded, with what it said about itself then.
 *
 * @param jar the jar, or the file of a description
 * @param source the description, if it is no jar
 */
public record Installed(
    Kind kind,
    Plugin plugin,
    String name,
    String description,
    String version,
    Path jar,
    Optional<Description> source) {
  /** Returns the plugin that a description gives. Its version is that of the format. */
  public static Installed of(Description described, Path file) {
    Plugin plugin = described.plugin();
    return new Installed(
        plugin instanceof GaugeGroup ? Kind.GROUP : Kind.LATTICE,
        plugin,
        plugin.name(),
        plugin.description(),
        String.valueOf(Description.FORMAT_VERSION),
        file,
        Optional.of(described));
  }

  /** Returns a plugin that is part of the program. */
  public static Installed builtIn(Kind kind, Plugin plugin) {
    return new Installed(
        kind,
        plugin,
        plugin.name(),
        plugin.description(),
        Installation.version(),
        Installation.jarOf(plugin.getClass()),
        Optional.empty());
  }

  /** The services. */
  public enum Kind {
    GROUP(GaugeGroup.class, TraceAlgebra.class, LieGroup.class, FiniteGroup.class),
    LATTICE(LatticeSymmetry.class),
    SOLVER(SolverStrategy.class),
    METHOD(SpectrumMethod.class);

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<String> services;

    Kind(Class<?>... services) {
      this.services = Arrays.stream(services).map(Class::getName).toList();
    }

    /** Tells whether a component's interfaces are those of this kind. */
    boolean isAmong(String[] interfaces) {
      return Arrays.stream(interfaces).anyMatch(services::contains);
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Tells whether a name is this plugin's, whatever its letter case and punctuation. */
  public boolean isCalled(String other) {
    return Names.plain(name).equals(Names.plain(other));
  }

  /** Blames this plugin's jar for a fault. */
  public Diagnosis blame(String fault) {
    return new Diagnosis(
        jar,
        "the " + kind + " " + fault,
        "mend the plugin; 'glueball plugins --verify' checks its laws");
  }
}
