/** The functions of S and F, and their projection on the sectors. */
@NullMarked
package org.glueball.smeared.internal.basis;

import org.jspecify.annotations.NullMarked;
