/** The output of the path integral. */
@NullMarked
package org.glueball.result.simulation;

import org.jspecify.annotations.NullMarked;
