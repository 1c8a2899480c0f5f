/** The basis command. */
@NullMarked
package org.glueball.launcher.basis;

import org.jspecify.annotations.NullMarked;
