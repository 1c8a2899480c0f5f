/** Tables, CSV, JSON and files. */
@NullMarked
package org.glueball.output;

import org.jspecify.annotations.NullMarked;
