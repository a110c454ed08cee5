package org.thalweg.app.internal.cli;

import java.io.PrintWriter;
import java.util.Objects;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

@Command(
        name = "completion",
        description = "Print the script that completes commands in bash and zsh.",
        footer = "%nTo use it: source <(thalweg completion)")
final class CompletionCommand extends Subcommand {
    @Override
    int run(PrintWriter out, PrintWriter err) {
        CommandSpec root = Objects.requireNonNull(spec).root();
        out.print(AutoComplete.bash(root.name(), root.commandLine()));
        return ExitStatus.DONE;
    }
}
