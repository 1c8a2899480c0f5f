package org.example.u1;

import org.glueball.api.Plugin;
import org.glueball.api.contract.PluginContract;

class U1Test extends PluginContract {
  @Override
  protected Plugin plugin() {
    return new U1();
  }
}
