/** The commands {@code plugins} and {@code cache}. */
@NullMarked
package org.glueball.launcher.manage;

import org.jspecify.annotations.NullMarked;
