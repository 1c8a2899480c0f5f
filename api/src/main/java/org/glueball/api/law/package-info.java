/** The laws that plugins must obey, shared by the contract tests, the engine and the launcher. */
@Export
@Version("1.3.0")
@NullMarked
package org.glueball.api.law;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
