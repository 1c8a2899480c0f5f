/**
 * From binned measurements to energies with errors. Nothing here knows of links or of gauge groups.
 */
@NullMarked
package org.glueball.internal.statistics;

import org.jspecify.annotations.NullMarked;
