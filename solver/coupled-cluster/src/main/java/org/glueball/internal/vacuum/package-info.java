/** The vacuum equations and the continuation along their physical branch. */
@NullMarked
package org.glueball.internal.vacuum;

import org.jspecify.annotations.NullMarked;
