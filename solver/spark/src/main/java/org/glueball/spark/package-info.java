/**
 * Runs the shards of tables and the chains of simulations on Apache Spark. Internal, like the
 * launcher.
 */
@NullMarked
package org.glueball.spark;

import org.jspecify.annotations.NullMarked;
