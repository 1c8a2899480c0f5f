/** A precision is asked for, and the cheaper of the two infinite-volume methods answers. */
@NullMarked
package org.glueball.precision;

import org.jspecify.annotations.NullMarked;
