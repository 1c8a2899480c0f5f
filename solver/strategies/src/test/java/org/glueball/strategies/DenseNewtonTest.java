package org.glueball.strategies;

import org.glueball.api.Plugin;
import org.glueball.api.contract.PluginContract;

class DenseNewtonTest extends PluginContract {
  @Override
  protected Plugin plugin() {
    return new DenseNewton();
  }
}
