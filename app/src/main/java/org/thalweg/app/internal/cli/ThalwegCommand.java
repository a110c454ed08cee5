package org.thalweg.app.internal.cli;

import java.io.PrintWriter;
import org.thalweg.app.internal.Version;
import org.thalweg.app.internal.meshtool.MeshCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The root of the commands, and the one place where a failure becomes a message and an exit status. */
@Command(
        name = "thalweg",
        description = "Computes flows and designs flow channels.",
        subcommands = {
            RunCommand.Optimize.class,
            RunCommand.Solve.class,
            ConvergeCommand.class,
            BatchCommand.class,
            CheckCommand.class,
            InitCommand.class,
            VerifyCommand.class,
            MeshCommand.class,
            CompletionCommand.class
        },
        footer = "%nTo begin: thalweg init pipe-bend, then thalweg optimize pipe-bend.toml")
public final class ThalwegCommand implements IVersionProvider {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of a failure.")
    boolean debug;

    final Interruption interruption;

    private ThalwegCommand(Interruption interruption) {
        this.interruption = interruption;
    }

    /** Runs a command line and returns its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        var interruption = new Interruption(err);
        int status = ExitStatus.FAILED;
        try {
            status = execute(new ThalwegCommand(interruption), out, err, args);
            return status;
        } finally {
            out.flush();
            err.flush();
            interruption.end(status);
        }
    }

    private static int execute(ThalwegCommand root, PrintWriter out, PrintWriter err, String[] args) {
        var commandLine = new CommandLine(root)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((mistake, given) -> explain(mistake, err))
                .setExecutionExceptionHandler((thrown, command, parsed) -> root.explain(thrown, err));
        commandLine.getCommandSpec().versionProvider(root);
        try {
            if (args.length == 0) {
                commandLine.usage(err);
                return ExitStatus.BAD_INPUT;
            }
            return commandLine.execute(args);
        } catch (VirtualMachineError | AssertionError | LinkageError error) {
            return root.explain(error, err);
        }
    }

    @Override
    public String[] getVersion() {
        return new String[] {Version.line()};
    }

    private static int explain(ParameterException mistake, PrintWriter err) {
        err.println("error: " + mistake.getMessage());
        UnmatchedArgumentException.printSuggestions(mistake, err);
        err.println("See '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.BAD_INPUT;
    }

    private int explain(Throwable thrown, PrintWriter err) {
        // picocli wraps an Error that leaves a command written as a method.
        Throwable cause =
                thrown instanceof ExecutionException && thrown.getCause() != null ? thrown.getCause() : thrown;
        int status = Failure.of(cause).print(err);
        if (debug) {
            cause.printStackTrace(err);
        }
        return status;
    }
}
