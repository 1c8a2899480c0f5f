/** The coupled cluster equations in one symmetry sector. */
@NullMarked
package org.glueball.internal.sector;

import org.jspecify.annotations.NullMarked;
