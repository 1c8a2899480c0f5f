package org.glueball.launcher.option;

import java.util.List;
import org.glueball.api.Plugin;
import org.glueball.input.Names;
import org.glueball.method.CoupledClusterMethod;
import org.glueball.method.ExactMethod;
import org.glueball.method.PathIntegralMethod;
import org.glueball.smeared.SmearedMethod;

/** The methods that a job names. */
public final class MethodOptions {
  /** The methods that come with the program, and that have options of their own. */
  public static final List<BuiltIn> BUILT_IN =
      List.of(
          new BuiltIn(CoupledClusterMethod.NAME, "exp S in infinite volume, for strong coupling"),
          new BuiltIn(
              PathIntegralMethod.NAME, "Monte Carlo of the same Hamiltonian, at any coupling"),
          new BuiltIn(SmearedMethod.NAME, "exp S on smeared loops, at any coupling"),
          new BuiltIn(ExactMethod.NAME, "exact diagonalisation of a small lattice"));

  public static final Option<List<String>> METHOD =
      Option.each(
          "method",
          OptionType.NAMES,
          "NAMES",
          "Compare methods, not solvers: coupled-cluster, smeared, path-integral, exact, or a"
              + " plugin's.",
          MethodOptions::spelling);

  /** The entry of a built-in method in the catalogue. */
  public record BuiltIn(String name, String description) implements Plugin {}

  private MethodOptions() {}

  private static String spelling(String typed) {
    return BUILT_IN.stream()
        .map(BuiltIn::name)
        .filter(name -> Names.plain(name).equals(Names.plain(typed)))
        .findFirst()
        .orElse(typed.strip());
  }
}
