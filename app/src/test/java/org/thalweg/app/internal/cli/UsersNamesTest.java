package org.thalweg.app.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.app.internal.casefile.CaseReader;
import org.thalweg.app.internal.casefile.Task;
import org.thalweg.app.internal.input.TomlText;
import org.thalweg.mesh.internal.io.MeshFiles;
import org.w3c.dom.Document;

/** Whatever a user calls a thing, every file still parses, has the name as text, and lies where it should. */
class UsersNamesTest {
    /** A case refuses a boundary with a double quote or a line break in its name, but not a probe. */
    private static final String INLET = "=<blink>&']]>--%%c\\P é🙂",
            OUTLET = "../@x,+1",
            PROBE = "-<!--../\",%s\n<blink>";

    @TempDir
    Path folder;

    private Path writeCase() throws IOException {
        return Files.writeString(folder.resolve("=&'--%s.toml"), """
                domain.box = [[0, 0], [1, 1]]
                fluid.viscosity = 1
                boundary.%s = { type = "inlet", center = [0, 0.5], width = 0.4, flow_rate = 0.1 }
                boundary.%s = { type = "outlet", center = [1, 0.5], width = 0.4 }
                output.probes.%s = [0.5, 0.5]
                design = { fluid_fraction = 0.6, max_iterations = 1, reanalysis = false }
                mesh.nodes = 150
                """.formatted(
                        TomlText.value(INLET), TomlText.value(OUTLET), TomlText.value(PROBE)));
    }

    @Test
    @Tag("slow")
    void stayTextInABatch() throws Exception {
        Path out = folder.resolve("out");
        Path sweep = Files.writeString(folder.resolve("sweep.toml"), """
                case = %s
                run = [{ name = %s, %s = 0.2, 'fluid.viscosity' = "+1" }, { name = %s, 'fluid.viscosity' = "-1+3" }]
                """.formatted(
                        TomlText.value(writeCase().toString()),
                        TomlText.value(INLET),
                        TomlText.value(TomlText.path(List.of("boundary", INLET, "flow_rate"))),
                        TomlText.value(OUTLET)));
        Invocation.of("batch", sweep, "--out", out, "--jobs", 1, "--threads", 1, "-q")
                .exits(1);

        check(out.resolve("report.html"), "html");
        assertTrue(Files.readString(out.resolve("report.html")).contains("<figcaption"));
        check(out.resolve("results.csv"), "csv");
        String table = Files.readString(out.resolve("results.csv"));
        assertTrue(table.contains("'" + INLET) && table.contains(OUTLET), table);
        for (CSVRecord row : CSVFormat.RFC4180.parse(new StringReader(table))) {
            row.forEach(cell -> assertFalse(cell.matches("(?s)[=+@].*|-(?![\\d.]+([eE]-?\\d+)?$).*"), cell));
        }
        Folders.contents(out)
                .keySet()
                .forEach(name -> assertTrue(name.matches("(runs/(\\p{XDigit}+/(checkpoints/)?)?)?[\\w.-]+"), name));
    }

    @Test
    void stayTextInEveryWriter() throws Exception {
        Path file = writeCase();
        Path design = folder.resolve("design"), flow = folder.resolve("flow");
        Invocation.of("check", file, "--out", design).exits(0);
        Invocation.of("optimize", file, "--out", design, "-q").exits(1);
        Invocation.of(
                        "solve",
                        file,
                        "--out",
                        flow,
                        "-q",
                        "--set",
                        "solver.end_time=1",
                        "--set",
                        "solver.time_step=0.5",
                        "--set",
                        "output.every=1")
                .exits(0);

        Set<String> written = Folders.contents(folder).keySet();
        assertTrue(written.containsAll(
                List.of("design/design.dxf", "design/fluid.msh", "design/design.stl", "flow/fields.pvd")));
        for (String name : written) {
            assertTrue(name.endsWith("%s.toml") || name.matches("(design|flow)/(checkpoints/)?[\\w.-]+"), name);
            check(folder.resolve(name), name.replaceFirst(".*\\.", ""));
        }
        assertTrue(Folders.summary(flow).get("probes").has(PROBE));
        assertTrue(Files.readString(flow.resolve("history.csv")).contains(PROBE.replace("\"", "\"\"")));
    }

    private static void check(Path file, String kind) throws Exception {
        switch (kind) {
            case "html", "svg", "pvd", "vtu" -> {
                Document page = DocumentBuilderFactory.newInstance()
                        .newDocumentBuilder()
                        .parse(file.toFile());
                assertEquals(0, page.getElementsByTagName("blink").getLength(), file::toString);
                if (kind.equals("html") || kind.equals("svg")) {
                    assertTrue(page.getDocumentElement().getTextContent().contains(INLET), file::toString);
                }
            }
            case "json" ->
                assertTrue(Folders.summary(file.getParent())
                        .get("boundaries")
                        .propertyNames()
                        .containsAll(List.of(INLET, OUTLET)));
            case "toml" ->
                assertEquals(
                        PROBE,
                        CaseReader.read(file, List.of(), Task.SOLVE)
                                .output()
                                .probes()
                                .get(0)
                                .name());
            case "csv" -> {
                List<CSVRecord> rows = CSVFormat.RFC4180
                        .parse(new StringReader(Files.readString(file)))
                        .getRecords();
                rows.get(0).forEach(heading -> assertFalse("=+-@".contains(heading.substring(0, 1)), heading));
                rows.forEach(row -> assertEquals(rows.get(0).size(), row.size()));
            }
            case "dxf" -> {
                List<String> lines = Files.readAllLines(file);
                for (int line = 0; line < lines.size(); line += 2) {
                    assertTrue(lines.get(line).matches(" *\\d+"), lines.get(line));
                    assertFalse(lines.get(line + 1).matches(".*(%%|\\\\P|[<>/\"]).*"), lines.get(line + 1));
                }
                assertEquals(lines.size() - 1, lines.indexOf("EOF"));
            }
            case "msh" ->
                assertEquals(
                        2,
                        MeshFiles.readAny(file).groups().stream()
                                .filter(group -> group.name().matches("=<blink>&.*é🙂|\\.\\./@x.*\\+1"))
                                .count());
            case "stl" -> {
                var bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
                assertEquals(84 + 50 * bytes.getInt(80), bytes.capacity());
            }
            default -> assertEquals("bin", kind);
        }
    }

    @Test
    void aCaseCalledLikeAParentFolderStaysBelowTheOutput() {
        assertEquals(Path.of("out/__"), new CaseOptions().folderFor(".."));
    }
}
