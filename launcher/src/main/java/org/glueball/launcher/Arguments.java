package org.glueball.launcher;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.glueball.input.Names;
import org.glueball.launcher.command.Command;
import org.glueball.launcher.host.Installation;
import org.glueball.launcher.host.PluginHost;
import org.glueball.launcher.option.JobFile;
import org.glueball.launcher.option.Option;
import org.glueball.launcher.option.Options;
import org.glueball.launcher.option.QuarkOptions;
import org.glueball.launcher.option.Usage;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The picocli model of the command line, derived from the commands and their options. */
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
    Commands.CALCULATIONS.forEach(command -> add(root, command.usage(), command.operand()));
    add(
        root,
        Commands.RUN,
        Optional.of(
            new Command.Operand("JOB", "The file. Options given here replace its own.", true)));
    Commands.OTHERS.forEach(command -> add(root, command.usage(), command.operand()));
    root.addSubcommand(
        SCHEMA,
        spec(
                SCHEMA,
                "Prints the JSON Schema of job files, of the descriptions of groups and lattices,"
                    + " or of each command's options.")
            .addPositional(
                operand(new Command.Operand("job|description|commands", "Default: job.", false))));
    root.addSubcommand(
        COMPLETION, spec(COMPLETION, "Prints the completion script for bash and zsh."));
    return new CommandLine(root)
        .setExpandAtFiles(false)
        .setOptionsCaseInsensitive(true)
        .setSubcommandsCaseInsensitive(true)
        .setUsageHelpLongOptionsMaxWidth(24);
  }

  private static void add(CommandSpec root, Usage usage, Optional<Command.Operand> operand) {
    CommandSpec spec = spec(usage.name(), usage.description());
    spec.usageMessage().footer("%nExample: glueball " + usage.example());
    usage.options().forEach(option -> spec.addOption(option(option)));
    operand.ifPresent(word -> spec.addPositional(operand(word)));
    if (usage.name().endsWith("ise")) {
      spec.aliases(usage.name().replaceFirst("ise$", "ize"));
    }
    root.addSubcommand(spec.name(), spec);
  }

  private static PositionalParamSpec operand(Command.Operand operand) {
    return PositionalParamSpec.builder()
        .paramLabel(operand.label())
        .arity(operand.required() ? "1" : "0..1")
        .required(operand.required())
        .type(String.class)
        .description(operand.help())
        .build();
  }

  static Options options(CommandLine.ParseResult parsed) {
    String name = parsed.commandSpec().name();
    Usage usage = name.equals(Commands.RUN.name()) ? Commands.RUN : Commands.named(name).usage();
    Map<String, Options.Given> values = new TreeMap<>();
    for (Option<?> option : usage.options()) {
      OptionSpec matched = parsed.matchedOption(flag(option));
      if (matched != null && !Boolean.FALSE.equals(matched.getValue())) {
        values.put(option.key(), new Options.Given(flag(option), matched.originalStringValues()));
      }
    }
    return new Options(usage, values);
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
      Optional<Option<?>> ofQuarks =
          QuarkOptions.ALL.stream()
              .filter(option -> flag(option).equals(word.replaceAll("=.*", "")))
              .findFirst();
      if (ofQuarks.isPresent()) {
        return flag(ofQuarks.get())
            + ": "
            + spec.name()
            + " has no quarks; diagonalise and evolve have";
      }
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

  private static OptionSpec option(Option<?> option) {
    OptionSpec.Builder builder = OptionSpec.builder(flag(option)).description(option.help());
    Class<?> item = option.type().namesAFile() ? File.class : String.class;
    return switch (option.type().shape()) {
      case FLAG -> builder.type(boolean.class).build();
      case SINGLE -> builder.paramLabel(option.label()).type(item).build();
      case LIST, REPEATED ->
          builder.paramLabel(option.label()).type(List.class).auxiliaryTypes(item).build();
    };
  }

  private static String flag(Option<?> option) {
    return "--" + option.key();
  }
}
