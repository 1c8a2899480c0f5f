/** Turns options and job files into checked jobs. */
@NullMarked
package org.glueball.launcher.job;

import org.jspecify.annotations.NullMarked;
