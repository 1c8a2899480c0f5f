/** The command line. Its interface is the commands and their output; its classes are internal. */
@NullMarked
package org.glueball.launcher;

import org.jspecify.annotations.NullMarked;
