package org.glueball.launcher.manage;

import static org.glueball.launcher.option.OutputOptions.CACHE;
import static org.glueball.launcher.option.OutputOptions.FORMAT;
import static org.glueball.launcher.option.OutputOptions.OUTPUT;
import static org.glueball.launcher.option.OutputOptions.PLUGINS;

import java.util.List;
import java.util.Optional;
import org.glueball.launcher.command.Command;
import org.glueball.launcher.command.Session;
import org.glueball.launcher.option.Usage;
import org.glueball.result.Result;

/** The command {@code cache}. */
public final class CacheCommand implements Command {
  @Override
  public Usage usage() {
    return new Usage(
        "cache",
        "Lists or clears the stored tables.",
        "cache clear",
        List.of(FORMAT, OUTPUT, PLUGINS, CACHE));
  }

  @Override
  public Optional<Operand> operand() {
    return Optional.of(new Operand("list|clear", "Default: list.", false));
  }

  @Override
  public Result run(Session session) {
    return CacheListing.of(session.cache().orElseThrow(), session.operand());
  }
}
