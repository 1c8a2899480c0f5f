/** The plugins command. */
@NullMarked
package org.glueball.launcher.plugins;

import org.jspecify.annotations.NullMarked;
