/** The reduced state of a region, by blocks of the irreps on its boundary. */
@NullMarked
package org.glueball.internal.entanglement;

import org.jspecify.annotations.NullMarked;
