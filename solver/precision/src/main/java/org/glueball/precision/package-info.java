/**
 * What takes several methods: the choice of the cheaper one for a precision, and their comparison.
 */
@NullMarked
package org.glueball.precision;

import org.jspecify.annotations.NullMarked;
