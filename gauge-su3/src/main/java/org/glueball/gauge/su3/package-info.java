/** The gauge group SU(3). */
@NullMarked
package org.glueball.gauge.su3;

import org.jspecify.annotations.NullMarked;
