/**
 * Coupling coefficients, the invariant tensors at a site, and their overlaps, in double precision.
 */
@NullMarked
package org.glueball.internal.invariant;

import org.jspecify.annotations.NullMarked;
