/** What every command returns, and the results that several commands share: sweeps and dry runs. */
@NullMarked
package org.glueball.launcher.result;

import org.jspecify.annotations.NullMarked;
