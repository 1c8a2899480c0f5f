/** Tables, CSV, JSON and files. */
@NullMarked
package org.glueball.launcher.output;

import org.jspecify.annotations.NullMarked;
