package org.glueball.launcher.plugin;

import java.nio.file.Path;
import java.util.Locale;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.Plugin;
import org.glueball.api.SolverStrategy;
import org.glueball.api.TraceAlgebra;

/** A plugin that loaded, with what it said about itself then. */
public record Installed(
    Kind kind, Plugin plugin, String name, String description, String version, Path jar) {
  /** The three services. */
  public enum Kind {
    GROUP(TraceAlgebra.class),
    LATTICE(LatticeSymmetry.class),
    SOLVER(SolverStrategy.class);

    private final Class<? extends Plugin> service;

    Kind(Class<? extends Plugin> service) {
      this.service = service;
    }

    Class<? extends Plugin> service() {
      return service;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Blames this plugin's jar for a fault. */
  public Diagnosis blame(String fault) {
    return new Diagnosis(
        jar,
        "the " + kind + " " + fault,
        "mend the plugin; 'glueball plugins --verify' checks its laws");
  }
}
