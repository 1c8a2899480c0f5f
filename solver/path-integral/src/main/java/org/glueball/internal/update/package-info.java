/** The updates that generate a Markov chain of gauge fields. They measure nothing. */
@NullMarked
package org.glueball.internal.update;

import org.jspecify.annotations.NullMarked;
