/** The continuum limit of exact diagonalisation on a chain. */
@NullMarked
package org.glueball.finite.continuum;

import org.jspecify.annotations.NullMarked;
