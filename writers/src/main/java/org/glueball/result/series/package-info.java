/** The output of strong-coupling series. */
@NullMarked
package org.glueball.result.series;

import org.jspecify.annotations.NullMarked;
