/** Benchmarks of the whole program and of its kernels. */
@NullMarked
package org.glueball.benchmarks;

import org.jspecify.annotations.NullMarked;
