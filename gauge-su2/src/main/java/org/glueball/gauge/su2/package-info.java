/** The gauge group SU(2). */
@NullMarked
package org.glueball.gauge.su2;

import org.jspecify.annotations.NullMarked;
