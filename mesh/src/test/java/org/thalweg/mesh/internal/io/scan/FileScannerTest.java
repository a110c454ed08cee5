package org.thalweg.mesh.internal.io.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.mesh.internal.MeshException;

class FileScannerTest {
    @TempDir
    Path folder;

    @Test
    void decimalsAreRoundedAsJavaRoundsThem() {
        var random = new Random(3);
        List<String> numbers =
                new ArrayList<>(List.of("-0", "5.", "9007199254740993", "1e-3", "+2", "0.1234567890123456789012"));
        for (int i = 0; i < 5000; i++) {
            numbers.add(BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(26))
                    .toPlainString());
        }
        FileScanner in = scanner(String.join(" ", numbers));
        numbers.forEach(number -> assertEquals(Double.parseDouble(number), in.real(), number));
    }

    @Test
    void packedFilesAreReadToTheirEnd() throws IOException {
        Path file = folder.resolve("long.gz");
        try (var out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write((" ".repeat(300_000) + "end").getBytes(StandardCharsets.UTF_8));
        }
        assertEquals("end", FileScanner.open(file).word());
    }

    @Test
    void aFilePastTheLimitIsNotLoaded() throws IOException {
        Path file = folder.resolve("huge.msh");
        try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.BYTES + 1L);
        }
        String message =
                assertThrows(MeshException.class, () -> FileScanner.open(file)).getMessage();
        assertTrue(message.contains("larger than the limit of 2 GB"), message);
    }

    @Test
    void aMeshTooLargeForTheHeapIsToldALargerOne() {
        long needed = 3 * Runtime.getRuntime().maxMemory();
        String message = assertThrows(MeshException.class, () -> scanner("1").expectMemory(needed))
                .getMessage();
        assertTrue(Long.parseLong(message.replaceAll(".*-Xmx(\\d+)g.*", "$1")) << 30 > needed, message);
    }

    private static FileScanner scanner(String text) {
        return new FileScanner("part", text.getBytes(StandardCharsets.UTF_8));
    }
}
