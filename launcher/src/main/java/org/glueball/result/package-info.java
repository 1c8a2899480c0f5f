/** Writes the points of any method as a table, JSON or CSV. Nothing here names a method. */
@NullMarked
package org.glueball.result;

import org.jspecify.annotations.NullMarked;
