package org.glueball.lattice.cubic;

import org.glueball.api.Plugin;
import org.glueball.api.contract.PluginContract;

class CubicLatticeTest extends PluginContract {
  @Override
  protected Plugin plugin() {
    return new CubicLattice();
  }
}
