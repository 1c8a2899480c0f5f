/** The square lattice. */
@NullMarked
package org.glueball.lattice.square;

import org.jspecify.annotations.NullMarked;
