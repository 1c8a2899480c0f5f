/** Hybrid Monte Carlo under exp(2S), with the derivatives and measurements that it takes. */
@NullMarked
package org.glueball.smeared.internal.chain;

import org.jspecify.annotations.NullMarked;
