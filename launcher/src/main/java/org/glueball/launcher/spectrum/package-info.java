/** The commands {@code spectrum} and {@code potential}, at a fixed order or to a precision. */
@NullMarked
package org.glueball.launcher.spectrum;

import org.jspecify.annotations.NullMarked;
