/** The commands {@code basis} and {@code dmap}. */
@NullMarked
package org.glueball.launcher.basis;

import org.jspecify.annotations.NullMarked;
