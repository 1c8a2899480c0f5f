/** The potential command. */
@NullMarked
package org.glueball.launcher.potential;

import org.jspecify.annotations.NullMarked;
