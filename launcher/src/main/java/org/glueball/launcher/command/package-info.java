/** The commands, each from a checked job to a result. */
@NullMarked
package org.glueball.launcher.command;

import org.jspecify.annotations.NullMarked;
