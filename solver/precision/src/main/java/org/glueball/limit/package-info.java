/** The continuum limit and the limit of large n, from the points of any method. */
@NullMarked
package org.glueball.limit;

import org.jspecify.annotations.NullMarked;
