/** Linear algebra and parallel loops that know no physics. */
@NullMarked
package org.glueball.internal.numeric;

import org.jspecify.annotations.NullMarked;
