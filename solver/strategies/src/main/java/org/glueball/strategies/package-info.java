/** The built-in solver strategies. They see the api only, like any other plugin. */
@NullMarked
package org.glueball.strategies;

import org.jspecify.annotations.NullMarked;
