/**
 * What is read off the engine's results: couplings and masses, scans over orders and momenta,
 * uncertainties, windows and approximants. Start with {@link org.glueball.analysis.SpectrumRequest}
 * or {@link org.glueball.analysis.SeriesAnalysis}.
 */
@NullMarked
package org.glueball.analysis;

import org.jspecify.annotations.NullMarked;
