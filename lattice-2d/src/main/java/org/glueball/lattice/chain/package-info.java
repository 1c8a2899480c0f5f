/** The chain. */
@NullMarked
package org.glueball.lattice.chain;

import org.jspecify.annotations.NullMarked;
