package org.thalweg.app.internal.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.thalweg.app.internal.BadInputException;

/** Finds the file that a name means, also if the name was typed on another system. */
public final class FileNames {
    /** What TOML makes of a backslash before each of {@link #ESCAPE_LETTERS}. No file has these in its name. */
    private static final String ESCAPED = "\b\t\n\f\r\u001B", ESCAPE_LETTERS = "btnfre";

    private static final Pattern DRIVE = Pattern.compile("(?:^|/)([A-Za-z]:/.*)");

    private FileNames() {}

    /** With forward slashes, also for the backslashes that were taken for escapes, as in {@code "new\bend.msh"}. */
    public static String withSlashes(String name) {
        String path = name.replace('\\', '/');
        for (int index = 0; index < ESCAPED.length(); index++) {
            path = path.replace(ESCAPED.substring(index, index + 1), "/" + ESCAPE_LETTERS.charAt(index));
        }
        return path;
    }

    /** The path of this name, relative to the folder of {@code neighbour}. It may not exist. */
    static Path beside(Path neighbour, String name) {
        String slashed = withSlashes(name);
        try {
            Path path = neighbour.resolveSibling(slashed);
            Path found = Files.exists(path) ? path : respelt(path);
            var drive = DRIVE.matcher(slashed);
            if (!Files.exists(found)
                    && drive.find()
                    && path.getFileSystem().getSeparator().equals("/")) {
                throw new BadInputException(drive.group(1) + " is on a Windows drive, which this system does not have."
                        + " Copy it beside this file, and write \"" + path.getFileName() + "\".");
            }
            return Files.exists(found) ? found : path;
        } catch (InvalidPathException e) {
            throw new BadInputException("not a file name on this system (" + e.getReason() + "). Rename the file.");
        }
    }

    /** Windows ignores letter case, and macOS also how accents are composed. A name that fits two files fits none. */
    private static Path respelt(Path path) {
        Path found = path.getRoot() == null ? path.getFileSystem().getPath("") : path.getRoot();
        for (Path name : path) {
            List<Path> alike = Files.exists(found.resolve(name)) ? List.of(name) : namesLike(name, found);
            if (alike.size() != 1) {
                return path;
            }
            found = found.resolve(alike.get(0));
        }
        return found;
    }

    private static List<Path> namesLike(Path name, Path folder) {
        try (Stream<Path> files = Files.list(folder.toAbsolutePath())) {
            return files.map(Path::getFileName)
                    .filter(other -> composed(other).equalsIgnoreCase(composed(name)))
                    .toList();
        } catch (IOException | UncheckedIOException noFolder) {
            return List.of();
        }
    }

    private static String composed(Path name) {
        return Normalizer.normalize(name.toString(), Normalizer.Form.NFC);
    }
}
