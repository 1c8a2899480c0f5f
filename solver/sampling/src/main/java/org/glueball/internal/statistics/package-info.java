/** Errors of correlated measurements, plateaus, and straight-line fits. */
@NullMarked
package org.glueball.internal.statistics;

import org.jspecify.annotations.NullMarked;
