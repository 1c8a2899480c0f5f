/**
 * Finds plugins with an embedded Apache Felix, and explains those that fail. All that Spark needs.
 */
@NullMarked
package org.glueball.launcher.host;

import org.jspecify.annotations.NullMarked;
