/** Puts the findings of a run together as a point of the model, with its marks and warnings. */
@NullMarked
package org.glueball.sampling.internal.assembly;

import org.jspecify.annotations.NullMarked;
