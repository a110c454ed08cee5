package org.thalweg.app.internal.batch.job;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;

/** Messages between a batch and its worker. Each is a marked line, since Java itself may print to the same stream. */
final class Wire {
    private static final String MARK = "thalweg-message:";

    /** What a worker is sent. It answers with a {@link Verdict}. */
    record Order(Job job, String folder, Share share) implements Serializable {}

    private Wire() {}

    static void send(Serializable message, OutputStream out) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var objects = new ObjectOutputStream(bytes)) {
            objects.writeObject(message);
        }
        out.write(("\n" + MARK + Base64.getEncoder().encodeToString(bytes.toByteArray()) + "\n")
                .getBytes(StandardCharsets.US_ASCII));
        out.flush();
    }

    /** Empty for a line that holds no message. */
    static <T> Optional<T> read(String line, Class<T> type) throws IOException {
        if (!line.startsWith(MARK)) {
            return Optional.empty();
        }
        try (var objects = new ObjectInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(line.substring(MARK.length()))))) {
            return Optional.of(type.cast(objects.readObject()));
        } catch (ClassNotFoundException | IllegalArgumentException cutShort) {
            throw new IOException("a message is damaged", cutShort);
        }
    }
}
