/**
 * The three methods behind one interface, and the one model of what they find: for each coupling,
 * each {@link org.glueball.method.Observable} has a {@link org.glueball.method.Value}.
 */
@NullMarked
package org.glueball.method;

import org.jspecify.annotations.NullMarked;
