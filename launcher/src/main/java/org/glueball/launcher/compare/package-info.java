/** The compare command. */
@NullMarked
package org.glueball.launcher.compare;

import org.jspecify.annotations.NullMarked;
