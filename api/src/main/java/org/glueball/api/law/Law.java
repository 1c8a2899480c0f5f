package org.glueball.api.law;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.glueball.api.LatticeSymmetry;
import org.glueball.api.LieGroup;
import org.glueball.api.Plugin;
import org.glueball.api.SolverStrategy;
import org.glueball.api.TraceAlgebra;

/** A statement about one plugin that can be checked in milliseconds. */
public final class Law {
  private final String statement;
  private final Runnable check;

  Law(String statement, Runnable check) {
    this.statement = statement;
    this.check = check;
  }

  /** Returns the laws of a plugin's kind. Each may rely on those before it. */
  public static List<Law> of(Plugin plugin) {
    List<Law> laws = new ArrayList<>();
    laws.add(
        new Law(
            "the plugin has a name and a description",
            () ->
                require(
                    plugin.name().chars().anyMatch(Character::isLetterOrDigit)
                        && !plugin.description().isBlank(),
                    "one of them is blank")));
    if (plugin instanceof TraceAlgebra group) {
      laws.addAll(new GroupLaws(group).all());
    }
    if (plugin instanceof LieGroup group) {
      laws.addAll(new LieGroupLaws(group).all());
    }
    if (plugin instanceof LatticeSymmetry lattice) {
      laws.addAll(new LatticeLaws(lattice).all());
    }
    if (plugin instanceof SolverStrategy strategy) {
      laws.addAll(new SolverLaws(strategy).all());
    }
    return laws;
  }

  /** Returns the first law that a plugin breaks and how, or nothing if it obeys them all. */
  public static Optional<String> firstViolation(Plugin plugin) {
    for (Law law : of(plugin)) {
      Optional<String> violation = law.violation();
      if (violation.isPresent()) {
        return Optional.of("breaks the law \"" + law.statement + "\": " + violation.get());
      }
    }
    return Optional.empty();
  }

  /** Returns the law in words. */
  public String statement() {
    return statement;
  }

  /** Checks the law and returns what is wrong, if anything. A plugin that throws breaks it. */
  public Optional<String> violation() {
    try {
      check.run();
      return Optional.empty();
    } catch (Violation e) {
      return Optional.of(String.valueOf(e.getMessage()));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
      return Optional.of("it threw " + e);
    }
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new Violation(otherwise);
    }
  }

  static final class Violation extends RuntimeException {
    private static final long serialVersionUID = 1;

    Violation(String message) {
      super(message);
    }
  }
}
