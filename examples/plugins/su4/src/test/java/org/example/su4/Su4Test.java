package org.example.su4;

import org.glueball.api.Plugin;
import org.glueball.api.contract.PluginContract;

class Su4Test extends PluginContract {
  @Override
  protected Plugin plugin() {
    return new Su4();
  }
}
