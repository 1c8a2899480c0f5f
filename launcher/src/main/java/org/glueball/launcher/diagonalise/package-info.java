/** The command {@code diagonalise}. */
@NullMarked
package org.glueball.launcher.diagonalise;

import org.jspecify.annotations.NullMarked;
