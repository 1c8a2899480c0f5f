package org.glueball.strategies;

import org.glueball.api.Plugin;
import org.glueball.api.contract.PluginContract;

class LevenbergMarquardtTest extends PluginContract {
  @Override
  protected Plugin plugin() {
    return new LevenbergMarquardt();
  }
}
