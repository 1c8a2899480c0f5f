/**
 * What the path integral derives from a theory: its operators, and its lengths and times at a
 * coupling.
 */
@NullMarked
package org.glueball.sampling.internal.theory;

import org.jspecify.annotations.NullMarked;
