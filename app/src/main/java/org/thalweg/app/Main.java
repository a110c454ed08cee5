package org.thalweg.app;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.thalweg.app.internal.Version;
import org.thalweg.app.internal.cli.ThalwegCommand;

/** The {@code thalweg} command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        // Reading the description of all commands would take three times as long as Java's own start.
        if (args.length == 1 && args[0].equals("--version")) {
            System.out.println(Version.line());
            return;
        }
        var out = new PrintWriter(System.out, true, Charset.defaultCharset());
        var err = new PrintWriter(System.err, true, Charset.defaultCharset());
        System.exit(ThalwegCommand.execute(out, err, args));
    }
}
