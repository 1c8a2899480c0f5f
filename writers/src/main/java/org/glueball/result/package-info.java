/**
 * Writes the points of any method as a table, JSON or CSV. The subpackages add what only one method
 * has.
 */
@NullMarked
package org.glueball.result;

import org.jspecify.annotations.NullMarked;
