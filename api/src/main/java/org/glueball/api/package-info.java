/**
 * The three services that plugins implement: {@link org.glueball.api.GaugeGroup}, {@link
 * org.glueball.api.LatticeSymmetry} and {@link org.glueball.api.SolverStrategy}, with their value
 * types.
 */
@Export
@Version("1.3.0")
@NullMarked
package org.glueball.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
