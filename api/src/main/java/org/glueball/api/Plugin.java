package org.glueball.api;

import org.osgi.annotation.versioning.ConsumerType;

/** What every service says about itself. Implementations must be thread-safe. */
@ConsumerType
public interface Plugin {
  /** Returns the name that users type, such as {@code su3}. Case and punctuation are ignored. */
  String name();

  /** Returns one line for lists of plugins. */
  String description();
}
