/** The series command. */
@NullMarked
package org.glueball.launcher.series;

import org.jspecify.annotations.NullMarked;
