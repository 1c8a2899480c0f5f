/** Strong-coupling perturbation theory, in doubles or in fractions. */
@NullMarked
package org.glueball.internal.series;

import org.jspecify.annotations.NullMarked;
