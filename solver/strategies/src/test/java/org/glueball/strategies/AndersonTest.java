package org.glueball.strategies;

import org.glueball.api.Plugin;
import org.glueball.api.contract.PluginContract;

class AndersonTest extends PluginContract {
  @Override
  protected Plugin plugin() {
    return new Anderson();
  }
}
