/** Builds the shards of a table on Apache Spark. Internal, like the launcher. */
@NullMarked
package org.glueball.spark;

import org.jspecify.annotations.NullMarked;
