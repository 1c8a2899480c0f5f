/**
 * All code that needs {@code jdk.incubator.vector}: the twins of {@code
 * org.glueball.internal.kernel} for SU(2) and 3 by 3 matrices.
 *
 * <p>A vector that reaches a method which is not inlined is allocated, and that is far slower than
 * plain code. So methods here take arrays and positions, and are written out.
 */
@NullMarked
package org.glueball.internal.vector;

import org.jspecify.annotations.NullMarked;
