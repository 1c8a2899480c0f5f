/** The physical quantities that binned measurements give. */
@NullMarked
package org.glueball.sampling.internal.estimate;

import org.jspecify.annotations.NullMarked;
