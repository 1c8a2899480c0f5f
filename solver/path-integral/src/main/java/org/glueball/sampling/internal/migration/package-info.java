/**
 * Opens the chains of release 1.1.0. Its choices of sizes, steps and operators are frozen here,
 * since the stored numbers mean nothing without them. The sampler knows nothing of this package.
 */
@NullMarked
package org.glueball.sampling.internal.migration;

import org.jspecify.annotations.NullMarked;
