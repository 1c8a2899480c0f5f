/**
 * Reads the chains of release 1.1.0, and answers from them as that release did. Its choice of
 * sizes, steps and operators and its statistics are frozen here, since the stored numbers mean
 * nothing without them. Nothing is written, and no chain is continued.
 */
@NullMarked
package org.glueball.internal.legacy;

import org.jspecify.annotations.NullMarked;
