package org.glueball.theory;

import java.util.Optional;
import org.glueball.api.Plugin;
import org.glueball.api.law.Law;
import org.jspecify.annotations.Nullable;

/** A plugin broke one of its laws, or threw. */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Plugin plugin;

  /** Blames a plugin; the fault completes a sentence that begins with its name. */
  public PluginException(Plugin plugin, String fault, @Nullable Throwable cause) {
    super(plugin.name() + " " + fault, cause);
    this.plugin = plugin;
  }

  /** Checks a plugin against its laws. */
  public static void requireLawful(Plugin plugin) {
    Optional<String> violation = Law.firstViolation(plugin);
    if (violation.isPresent()) {
      throw new PluginException(plugin, violation.get(), null);
    }
  }

  /** Returns the plugin at fault. */
  public Plugin plugin() {
    return plugin;
  }
}
