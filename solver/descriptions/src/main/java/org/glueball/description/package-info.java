/** Groups and lattices that a short YAML or JSON file describes, as plugins. */
@NullMarked
package org.glueball.description;

import org.jspecify.annotations.NullMarked;
