package org.glueball.gauge.su2;

import org.glueball.api.Plugin;
import org.glueball.api.contract.PluginContract;

class Su2Test extends PluginContract {
  @Override
  protected Plugin plugin() {
    return new Su2();
  }
}
