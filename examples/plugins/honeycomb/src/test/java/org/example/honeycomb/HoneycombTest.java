package org.example.honeycomb;

import org.glueball.api.Plugin;
import org.glueball.api.contract.PluginContract;

class HoneycombTest extends PluginContract {
  @Override
  protected Plugin plugin() {
    return new Honeycomb();
  }
}
