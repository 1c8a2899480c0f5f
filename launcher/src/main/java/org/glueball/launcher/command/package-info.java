/** What a command is, and the steps that all calculations share. */
@NullMarked
package org.glueball.launcher.command;

import org.jspecify.annotations.NullMarked;
