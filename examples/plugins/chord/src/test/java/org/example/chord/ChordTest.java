package org.example.chord;

import org.glueball.api.Plugin;
import org.glueball.api.contract.PluginContract;

class ChordTest extends PluginContract {
  @Override
  protected Plugin plugin() {
    return new Chord();
  }
}
