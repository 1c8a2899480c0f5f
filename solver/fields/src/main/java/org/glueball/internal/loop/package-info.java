/**
 * Wilson loops and winding strings of smeared links: their shapes, their symmetry and their traces.
 */
@NullMarked
package org.glueball.internal.loop;

import org.jspecify.annotations.NullMarked;
