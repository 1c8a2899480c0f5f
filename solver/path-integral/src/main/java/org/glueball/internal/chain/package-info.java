/**
 * Markov chains: their rounds of updates and measurements, and the format in which they travel and
 * are stored.
 */
@NullMarked
package org.glueball.internal.chain;

import org.jspecify.annotations.NullMarked;
