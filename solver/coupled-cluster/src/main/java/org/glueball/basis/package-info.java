/** The D-loop basis and the D-mapping of the paper, as values that can be listed and drawn. */
@NullMarked
package org.glueball.basis;

import org.jspecify.annotations.NullMarked;
