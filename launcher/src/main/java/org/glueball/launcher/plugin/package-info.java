/** Finds plugins with an embedded Apache Felix, and explains those that fail. */
@NullMarked
package org.glueball.launcher.plugin;

import org.jspecify.annotations.NullMarked;
