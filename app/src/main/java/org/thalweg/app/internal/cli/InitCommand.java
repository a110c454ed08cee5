package org.thalweg.app.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.casefile.BundledCases;
import org.thalweg.app.internal.results.ResultFolder;
import org.thalweg.mesh.internal.io.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "List the bundled cases, or write one out to start from.")
final class InitCommand extends Subcommand {
    @Parameters(paramLabel = "NAME", arity = "0..1", description = "The case to write.")
    @Nullable
    String name;

    @Option(names = "--out", paramLabel = "DIR", description = "Where to write it. Default: here.")
    Path folder = Path.of("");

    @Override
    int run(PrintWriter out, PrintWriter err) {
        BundledCases bundled = BundledCases.load();
        if (name == null) {
            var table = new TextTable();
            Stream.concat(bundled.names().stream(), bundled.sweeps().stream())
                    .forEach(each -> table.add(each, bundled.description(each)));
            table.print(out);
            return ExitStatus.DONE;
        }
        ResultFolder.requireWritable(folder);
        Map<String, byte[]> wanted = new LinkedHashMap<>();
        String bare = name.replaceFirst("\\.toml$", "");
        bundled.filesOf(bare).forEach((path, content) -> {
            Path file = folder.resolve(path);
            if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                wanted.put(path, content);
            } else if (path.equals(bare + ".toml") || !holds(file, content)) {
                // Only a mesh or a sweep's case that init has already written may be there.
                throw new BadInputException(
                        file + " exists, and init overwrites nothing. Move it, or choose another folder with --out.");
            }
        });
        wanted.forEach((path, content) -> {
            AtomicFiles.write(folder.resolve(path), stream -> stream.write(content));
            out.println("wrote " + folder.resolve(path));
        });
        return ExitStatus.DONE;
    }

    private static boolean holds(Path file, byte[] content) {
        try {
            return Files.size(file) == content.length && Arrays.equals(Files.readAllBytes(file), content);
        } catch (IOException unreadable) {
            return false;
        }
    }
}
