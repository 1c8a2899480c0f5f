/**
 * The engine's facade. Start with {@link org.glueball.engine.Theory}:
 *
 * <pre>{@code
 * Theory theory = new Theory(su3, cubic);
 * CoupledCluster model = theory.truncate(Truncation.additive(5));
 * Vacuum vacuum = model.vacuum(1.0, newton);
 * List<Level> scalar = vacuum.levels(theory.sector("A1++"), 2);
 * }</pre>
 *
 * <p>Energies are in units of {@code H = sum E^2 - x sum (tr U_p + tr U_p^+)}. Work runs on the
 * caller's {@link java.util.concurrent.ForkJoinPool}, or else on the common one; results do not
 * depend on its size. Bad arguments raise {@link IllegalArgumentException}.
 */
@NullMarked
package org.glueball.engine;

import org.jspecify.annotations.NullMarked;
