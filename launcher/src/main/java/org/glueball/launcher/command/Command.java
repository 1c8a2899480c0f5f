package org.glueball.launcher.command;

import java.util.Optional;
import org.glueball.launcher.option.Usage;
import org.glueball.result.Result;

/** A command: its name, help and options, and what it does. */
public interface Command {
  /** A word after the command's name. */
  record Operand(String label, String help, boolean required) {}

  Usage usage();

  /** Returns the word that it takes after its name, if any. */
  default Optional<Operand> operand() {
    return Optional.empty();
  }

  /** Tells whether the problems of its result are faults of the input, and not unsolved points. */
  default boolean blamesInput() {
    return false;
  }

  /** Does the work. The options have been validated. */
  Result run(Session session);
}
