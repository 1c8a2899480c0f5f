package org.glueball.api.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.stream.Stream;
import org.glueball.api.Plugin;
import org.glueball.api.law.Law;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The contract of every gauge group, lattice and solver: extend it and return the plugin. */
public abstract class PluginContract {
  /** Returns the plugin under test. */
  protected abstract Plugin plugin();

  /** Returns one test for each law of the plugin's kind. */
  @TestFactory
  public Stream<DynamicTest> obeysItsLaws() {
    return Law.of(plugin()).stream()
        .map(
            law ->
                DynamicTest.dynamicTest(
                    law.statement(), () -> assertEquals(Optional.empty(), law.violation())));
  }
}
