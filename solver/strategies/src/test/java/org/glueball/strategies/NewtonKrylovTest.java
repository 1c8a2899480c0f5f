package org.glueball.strategies;

import org.glueball.api.Plugin;
import org.glueball.api.contract.PluginContract;

class NewtonKrylovTest extends PluginContract {
  @Override
  protected Plugin plugin() {
    return new NewtonKrylov();
  }
}
