/** The commands {@code diagonalise} and {@code evolve}. */
@NullMarked
package org.glueball.launcher.exact;

import org.jspecify.annotations.NullMarked;
