package org.thalweg.cluster.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParcelTest {
    @TempDir
    Path folder;

    @Test
    void carriesInnerFoldersAndReplacesFiles() throws IOException {
        Path from = Files.createDirectories(folder.resolve("from/checkpoints"));
        Path to = Files.createDirectories(folder.resolve("to/checkpoints"));
        Files.writeString(from.resolve("run.bin"), "new");
        Files.writeString(to.resolve("run.bin"), "old and longer");
        Parcel.of(from.getParent()).unpack(to.getParent());
        assertEquals("new", Files.readString(to.resolve("run.bin")));
    }

    @Test
    void writesNothingOutsideItsFolder() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("../stray"));
        }
        var parcel = new Parcel(bytes.toByteArray());
        assertThrows(UncheckedIOException.class, () -> parcel.unpack(folder.resolve("run")));
        assertFalse(Files.exists(folder.resolve("stray")));
    }

    @Test
    void namesTheUsersPathsAsEachFileSpellsThem() throws IOException {
        Files.writeString(folder.resolve("case.toml"), "mesh = \"/work/a.msh\"");
        Files.writeString(folder.resolve("report.html"), "mesh = &quot;/work/a.msh&quot;");
        Files.writeString(folder.resolve("summary.json"), "\"/work/a.msh:7: flat\"");
        new UsersPaths(Map.of("domain.mesh", "C:\\R&D\\a.msh"), Map.of("domain.mesh", "/work/a.msh")).restoreIn(folder);
        assertEquals("mesh = \"C:\\\\R&D\\\\a.msh\"", Files.readString(folder.resolve("case.toml")));
        assertEquals("mesh = &quot;C:\\\\R&amp;D\\\\a.msh&quot;", Files.readString(folder.resolve("report.html")));
        assertEquals("\"C:\\\\R&D\\\\a.msh:7: flat\"", Files.readString(folder.resolve("summary.json")));
    }
}
