/** Checksummed files for tables and finished points. */
@NullMarked
package org.glueball.internal.store;

import org.jspecify.annotations.NullMarked;
