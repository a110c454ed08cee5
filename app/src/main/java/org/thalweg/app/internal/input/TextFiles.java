package org.thalweg.app.internal.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Spelling;

/** Finds the files that users name, and decodes text however an editor saved it. */
public final class TextFiles {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private TextFiles() {}

    /** The text without a byte-order mark, and with {@code \n} ending its lines. */
    public static String read(Path file) {
        requireFile(file);
        byte[] bytes;
        try (var in = Files.newInputStream(file)) {
            bytes = in.readNBytes(Limits.FILE_BYTES + 1);
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be read (" + e + "). Check its permissions.");
        }
        String text = decode(bytes);
        if (bytes.length > Limits.FILE_BYTES || text.contains("\0")) {
            throw new BadInputException(file + " is not a text file of at most " + (Limits.FILE_BYTES >> 20)
                    + " MB. Name a .toml file here, or a .csv file for a sweep's runs.");
        }
        return text.substring(text.startsWith(BYTE_ORDER_MARK) ? 1 : 0)
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** Throws a {@link BadInputException}, with a similar name if there is one. */
    public static void requireFile(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + " is a folder. Name a file in it.");
        }
        if (!Files.exists(file)) {
            throw new BadInputException("the file " + file + " does not exist. "
                    + similarFile(file)
                            .map(name -> "Did you mean '" + name + "'?")
                            .orElse("Check the name and the folder."));
        }
    }

    private static Optional<String> similarFile(Path file) {
        try (Stream<Path> siblings = Files.list(file.toAbsolutePath().resolveSibling("."))) {
            List<String> names =
                    siblings.map(path -> path.getFileName().toString()).sorted().toList();
            return Spelling.closest(file.getFileName().toString(), names);
        } catch (IOException | UncheckedIOException noFolder) {
            return Optional.empty();
        }
    }

    private static String decode(byte[] bytes) {
        // Without a mark, UTF-16 shows in the zero half of its first character, which is ASCII in any TOML file.
        int head = bytes.length < 2 ? -1 : (bytes[0] & 0xFF) << 8 | (bytes[1] & 0xFF);
        if (head == 0xFEFF || (head >> 8) == 0) {
            return new String(bytes, StandardCharsets.UTF_16BE);
        }
        if (head == 0xFFFE || (head & 0xFF) == 0) {
            return new String(bytes, StandardCharsets.UTF_16LE);
        }
        // Bytes that are not UTF-8 are taken as Windows-1252. A wrong guess can garble a name, but never a number.
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, Charset.forName("windows-1252")));
        }
        return out.flip().toString();
    }
}
