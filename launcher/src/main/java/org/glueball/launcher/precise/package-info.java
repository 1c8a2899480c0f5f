/** What {@code spectrum} and {@code potential} do when they are given a precision. */
@NullMarked
package org.glueball.launcher.precise;

import org.jspecify.annotations.NullMarked;
