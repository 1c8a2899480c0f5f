/** Little groups of momenta, their irreps, and the names of those. */
@NullMarked
package org.glueball.internal.symmetry;

import org.jspecify.annotations.NullMarked;
