/** The output of several methods together. */
@NullMarked
package org.glueball.result.mixed;

import org.jspecify.annotations.NullMarked;
