/** What the commands on a finite lattice share. */
@NullMarked
package org.glueball.launcher.exact;

import org.jspecify.annotations.NullMarked;
