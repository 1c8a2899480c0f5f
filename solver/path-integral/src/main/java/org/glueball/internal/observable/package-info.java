/**
 * What is measured on a gauge field. Nothing here changes a field, or knows how results are stored.
 */
@NullMarked
package org.glueball.internal.observable;

import org.jspecify.annotations.NullMarked;
