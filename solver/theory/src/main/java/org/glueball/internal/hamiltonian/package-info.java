/**
 * The Hamiltonian that two plugins and some weights define: its symmetry, its loops and its
 * strings.
 */
@NullMarked
package org.glueball.internal.hamiltonian;

import org.jspecify.annotations.NullMarked;
