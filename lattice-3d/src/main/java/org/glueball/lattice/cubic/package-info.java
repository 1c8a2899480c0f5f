/** The simple cubic lattice. */
@NullMarked
package org.glueball.lattice.cubic;

import org.jspecify.annotations.NullMarked;
