/** The limit of a finite system as its cutoff rises. */
@NullMarked
package org.glueball.finite.cutoff;

import org.jspecify.annotations.NullMarked;
