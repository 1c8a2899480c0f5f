/** The coupled cluster table: its layout, its build in shards, and its storage. */
@NullMarked
package org.glueball.internal.table;

import org.jspecify.annotations.NullMarked;
