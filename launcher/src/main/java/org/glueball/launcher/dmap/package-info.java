/** The dmap command. */
@NullMarked
package org.glueball.launcher.dmap;

import org.jspecify.annotations.NullMarked;
