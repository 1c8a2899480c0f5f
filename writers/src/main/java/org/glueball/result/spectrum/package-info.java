/** The output of the coupled cluster method at a fixed order. */
@NullMarked
package org.glueball.result.spectrum;

import org.jspecify.annotations.NullMarked;
