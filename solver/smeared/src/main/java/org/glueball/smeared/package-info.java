/** The equations of exp S on smeared loops, which hold at any coupling. */
@NullMarked
package org.glueball.smeared;

import org.jspecify.annotations.NullMarked;
