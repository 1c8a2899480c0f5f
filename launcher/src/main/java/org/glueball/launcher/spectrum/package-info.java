/** The spectrum command. */
@NullMarked
package org.glueball.launcher.spectrum;

import org.jspecify.annotations.NullMarked;
