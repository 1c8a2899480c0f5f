/** The simulate command. */
@NullMarked
package org.glueball.launcher.simulate;

import org.jspecify.annotations.NullMarked;
