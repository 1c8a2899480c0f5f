/** The cache command. */
@NullMarked
package org.glueball.launcher.cache;

import org.jspecify.annotations.NullMarked;
