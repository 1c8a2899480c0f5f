/** Self-contained HTML pages, with plots and pictures in SVG. */
@NullMarked
package org.glueball.launcher.report;

import org.jspecify.annotations.NullMarked;
