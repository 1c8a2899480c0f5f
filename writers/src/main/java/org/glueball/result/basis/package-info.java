/** The output of D-loop bases and of the D-mapping. */
@NullMarked
package org.glueball.result.basis;

import org.jspecify.annotations.NullMarked;
