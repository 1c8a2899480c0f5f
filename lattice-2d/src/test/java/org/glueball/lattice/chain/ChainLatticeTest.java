package org.glueball.lattice.chain;

import org.glueball.api.Plugin;
import org.glueball.api.contract.PluginContract;

class ChainLatticeTest extends PluginContract {
  @Override
  protected Plugin plugin() {
    return new ChainLattice();
  }
}
