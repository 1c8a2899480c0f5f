/** What is measured on a field: loops, smeared operators of each sector, and their correlators. */
@NullMarked
package org.glueball.internal.observable;

import org.jspecify.annotations.NullMarked;
