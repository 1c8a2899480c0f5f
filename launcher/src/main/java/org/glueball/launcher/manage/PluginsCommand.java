package org.glueball.launcher.manage;

import static org.glueball.launcher.option.OutputOptions.CACHE;
import static org.glueball.launcher.option.OutputOptions.FORMAT;
import static org.glueball.launcher.option.OutputOptions.OUTPUT;
import static org.glueball.launcher.option.OutputOptions.PLUGINS;
import static org.glueball.launcher.option.OutputOptions.REPORT;

import java.util.List;
import org.glueball.launcher.command.Command;
import org.glueball.launcher.command.Session;
import org.glueball.launcher.option.Option;
import org.glueball.launcher.option.Usage;
import org.glueball.result.Result;

/** The command {@code plugins}. */
public final class PluginsCommand implements Command {
  private static final Option<Boolean> VERIFY =
      Option.flag("verify", "Check every plugin against its laws.");

  @Override
  public Usage usage() {
    return new Usage(
        "plugins",
        "Lists groups, lattices, solvers and methods, and any bundle that failed.",
        "plugins --plugins my-plugins --verify",
        List.of(VERIFY, FORMAT, OUTPUT, REPORT, PLUGINS, CACHE));
  }

  @Override
  public boolean blamesInput() {
    return true;
  }

  @Override
  public Result run(Session session) {
    return new PluginListing(session.catalogue(), session.options().has(VERIFY));
  }
}
