/**
 * The planning of a simulation: its size, time steps, pilot and cost, and what speaks against them.
 */
@NullMarked
package org.glueball.sampling.internal.plan;

import org.jspecify.annotations.NullMarked;
