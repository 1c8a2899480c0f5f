/** Self-contained HTML pages, with plots and pictures in SVG. */
@NullMarked
package org.glueball.report;

import org.jspecify.annotations.NullMarked;
