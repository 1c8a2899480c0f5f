/** Links as matrices in the lanes of vectors, on a periodic lattice. */
@NullMarked
package org.glueball.internal.field;

import org.jspecify.annotations.NullMarked;
