/** Matrix elements site by site, from coupling coefficients in double precision. */
@NullMarked
package org.glueball.internal.site;

import org.jspecify.annotations.NullMarked;
