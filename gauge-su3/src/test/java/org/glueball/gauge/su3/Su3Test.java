package org.glueball.gauge.su3;

import org.glueball.api.Plugin;
import org.glueball.api.contract.PluginContract;

class Su3Test extends PluginContract {
  @Override
  protected Plugin plugin() {
    return new Su3();
  }
}
