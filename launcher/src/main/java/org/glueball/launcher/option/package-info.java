/**
 * Options, each declared once: the command line, its help, job files, their schema and the job in a
 * result all follow from that.
 */
@NullMarked
package org.glueball.launcher.option;

import org.jspecify.annotations.NullMarked;
