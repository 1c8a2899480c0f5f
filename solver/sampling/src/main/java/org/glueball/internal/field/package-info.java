/** Link variables on a periodic lattice with a time direction, and their Markov updates. */
@NullMarked
package org.glueball.internal.field;

import org.jspecify.annotations.NullMarked;
