package org.glueball.launcher.command;

import java.util.List;
import java.util.Optional;
import org.glueball.engine.Level;
import org.glueball.engine.Sector;
import org.glueball.engine.UnsolvedException;
import org.jspecify.annotations.Nullable;

/** The outcome at one coupling and order: a vacuum with its levels, or why there is none. */
sealed interface Point {
  Coupling coupling();

  /** The equations were solved on the physical branch. */
  record Solved(
      Coupling coupling, double energy, double plaquette, double residual, List<Level> levels)
      implements Point {
    Optional<Level> level(Sector sector, int index) {
      return levels.stream()
          .filter(level -> level.sector().equals(sector) && level.index() == index)
          .findFirst();
    }
  }

  /** They were not. */
  record Unsolved(Coupling coupling, UnsolvedException failure) implements Point {}

  default Optional<Solved> solved() {
    return this instanceof Solved solved ? Optional.of(solved) : Optional.empty();
  }

  default String status() {
    return this instanceof Unsolved unsolved ? unsolved.failure().reason().toString() : "ok";
  }

  default @Nullable String message() {
    return this instanceof Unsolved unsolved ? unsolved.failure().getMessage() : null;
  }
}
