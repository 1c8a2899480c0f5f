package org.glueball.launcher;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.glueball.input.Names;
import org.glueball.launcher.host.Installation;
import org.glueball.launcher.host.PluginHost;
import org.glueball.launcher.job.Command;
import org.glueball.launcher.job.JobFile;
import org.glueball.launcher.job.Option;
import org.glueball.launcher.job.Options;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The picocli model of the command line, derived from {@link Command} and {@link Option}. */
final class Arguments {
  static final String COMPLETION = "completion";
  static final String SCHEMA = "schema";

  private Arguments() {}

  static CommandLine commandLine() {
    CommandSpec root =
        spec(
            "glueball",
            "Vacuum, glueball spectrum and static potential of Hamiltonian lattice Yang-Mills"
                + " theory, by the coupled cluster method and by the path integral.");
    root.usageMessage()
        .exitCodeListHeading("%nExit codes:%n")
        .exitCodeList(
            Arrays.stream(ExitCode.values())
                .collect(
                    Collectors.toMap(
                        code -> String.valueOf(code.code()),
                        ExitCode::meaning,
                        (one, other) -> one,
                        TreeMap::new)))
        .footer("%nStart with 'glueball spectrum'. Every command has its own --help.");
    for (Command command : Command.values()) {
      CommandSpec spec = spec(command.toString(), command.description());
      spec.usageMessage().footer("%nExample: glueball " + command.example());
      Arrays.stream(Option.values())
          .filter(option -> option.appliesTo(command) && option != Option.DEFINE)
          .forEach(option -> spec.addOption(option(option)));
      if (command == Command.RUN) {
        spec.addPositional(
            PositionalParamSpec.builder()
                .paramLabel("JOB")
                .required(true)
                .type(String.class)
                .description("The file. Options given here replace its own.")
                .build());
      } else if (command == Command.CACHE) {
        spec.addPositional(
            PositionalParamSpec.builder()
                .paramLabel("list|clear")
                .arity("0..1")
                .type(String.class)
                .description("Default: list.")
                .build());
      }
      if (command == Command.DIAGONALISE) {
        spec.aliases("diagonalize");
      }
      root.addSubcommand(spec.name(), spec);
    }
    root.addSubcommand(
        SCHEMA,
        spec(
                SCHEMA,
                "Prints the JSON Schema of job files, or of the descriptions of groups and"
                    + " lattices.")
            .addPositional(
                PositionalParamSpec.builder()
                    .paramLabel("job|description")
                    .arity("0..1")
                    .type(String.class)
                    .description("Default: job.")
                    .build()));
    root.addSubcommand(
        COMPLETION, spec(COMPLETION, "Prints the completion script for bash and zsh."));
    return new CommandLine(root)
        .setExpandAtFiles(false)
        .setOptionsCaseInsensitive(true)
        .setSubcommandsCaseInsensitive(true)
        .setUsageHelpLongOptionsMaxWidth(24);
  }

  static Options options(CommandLine.ParseResult parsed) {
    Map<Option, Options.Given> values = new TreeMap<>();
    for (Option option : Option.values()) {
      OptionSpec matched = parsed.matchedOption(flag(option));
      if (matched != null && !Boolean.FALSE.equals(matched.getValue())) {
        values.put(option, new Options.Given(flag(option), matched.originalStringValues()));
      }
    }
    return new Options(
        Names.choose(
            "command", parsed.commandSpec().name(), List.of(Command.values()), String::valueOf),
        values);
  }

  static String explain(CommandLine.ParameterException mistake) {
    CommandSpec spec = mistake.getCommandLine().getCommandSpec();
    String help = "; see '" + spec.qualifiedName() + " --help'";
    if (mistake instanceof CommandLine.MissingParameterException missing) {
      return name(missing.getMissing().get(0)) + ": a value is missing" + help;
    }
    if (mistake instanceof CommandLine.OverwrittenOptionException repeated) {
      return name(repeated.getOverwritten()) + " is given twice, and takes one value" + help;
    }
    if (!(mistake instanceof CommandLine.UnmatchedArgumentException unmatched)
        || unmatched.getUnmatched().isEmpty()) {
      return (mistake.getArgSpec() == null
              ? "the command line cannot be read"
              : name(mistake.getArgSpec())
                  + " cannot take "
                  + Names.quoted(String.valueOf(mistake.getValue())))
          + help;
    }
    String word = unmatched.getUnmatched().get(0);
    if (word.startsWith("-")) {
      return "unknown option "
          + Names.quoted(word)
          + "; the nearest is "
          + Names.nearest(
              word.replaceAll("=.*", ""),
              spec.options().stream().map(OptionSpec::longestName).toList())
          + help;
    }
    return spec.subcommands().isEmpty()
        ? "unexpected " + Names.quoted(word) + "; write lists with commas and no spaces" + help
        : "unknown command "
            + Names.quoted(word)
            + "; known: "
            + String.join(", ", spec.subcommands().keySet());
  }

  private static String name(CommandLine.Model.ArgSpec argument) {
    return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
  }

  private static CommandSpec spec(String name, String description) {
    CommandSpec spec =
        CommandSpec.create()
            .name(name)
            .version(
                "Glueball " + Installation.version(),
                "job and result format "
                    + JobFile.FORMAT_VERSION
                    + ", plugin api "
                    + PluginHost.API_VERSION,
                "Java " + Runtime.version());
    spec.usageMessage().description(description).sortOptions(false).abbreviateSynopsis(true);
    return spec.addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build())
        .addOption(
            OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the versions.")
                .build());
  }

  private static OptionSpec option(Option option) {
    OptionSpec.Builder builder = OptionSpec.builder(flag(option)).description(option.description());
    return switch (option.shape()) {
      case FLAG -> builder.type(boolean.class).build();
      case SINGLE ->
          builder
              .paramLabel(option.label())
              .type(option.namesAFile() ? File.class : String.class)
              .build();
      case LIST, REPEATED ->
          builder
              .paramLabel(option.label())
              .type(List.class)
              .auxiliaryTypes(option.namesAFile() ? File.class : String.class)
              .build();
    };
  }

  private static String flag(Option option) {
    return "--" + option.key();
  }
}
