/**
 * The one model of results, which every {@link org.glueball.method.SpectrumMethod} fills: for each
 * coupling, each {@link org.glueball.method.Observable} has a {@link org.glueball.method.Value}.
 */
@NullMarked
package org.glueball.method;

import org.jspecify.annotations.NullMarked;
