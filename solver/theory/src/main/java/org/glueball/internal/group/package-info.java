/** Irreps and their fusion rules, in integers. Both routes to the matrix elements build on this. */
@NullMarked
package org.glueball.internal.group;

import org.jspecify.annotations.NullMarked;
