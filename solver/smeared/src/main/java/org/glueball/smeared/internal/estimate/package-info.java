/** From the sums of a run to Newton steps, energies and their errors. */
@NullMarked
package org.glueball.smeared.internal.estimate;

import org.jspecify.annotations.NullMarked;
