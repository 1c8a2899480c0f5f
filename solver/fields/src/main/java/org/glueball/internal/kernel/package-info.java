/**
 * Arithmetic on matrices for many time slices at once. The classes here are plain Java and serve
 * every group; {@code org.glueball.internal.vector} has their twins for the vector units.
 */
@NullMarked
package org.glueball.internal.kernel;

import org.jspecify.annotations.NullMarked;
