package org.glueball.lattice.square;

import org.glueball.api.Plugin;
import org.glueball.api.contract.PluginContract;

class SquareLatticeTest extends PluginContract {
  @Override
  protected Plugin plugin() {
    return new SquareLattice();
  }
}
