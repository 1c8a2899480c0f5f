/** The command {@code evolve}. */
@NullMarked
package org.glueball.launcher.evolve;

import org.jspecify.annotations.NullMarked;
