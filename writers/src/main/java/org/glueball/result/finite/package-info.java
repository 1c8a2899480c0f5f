/** The output of small lattices. */
@NullMarked
package org.glueball.result.finite;

import org.jspecify.annotations.NullMarked;
