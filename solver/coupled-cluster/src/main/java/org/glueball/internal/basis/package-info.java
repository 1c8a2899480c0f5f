/** Generic products, patterns, and the search for the patterns in a product. */
@NullMarked
package org.glueball.internal.basis;

import org.jspecify.annotations.NullMarked;
