/**
 * Matrix elements from the trace algebra in exact fractions: sections 4 to 6 of Schuette, Zheng and
 * Hamer. It shares the lists of patterns with the site route, and none of its numerics.
 */
@NullMarked
package org.glueball.internal.character;

import org.jspecify.annotations.NullMarked;
