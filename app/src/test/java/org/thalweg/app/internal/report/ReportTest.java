package org.thalweg.app.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.thalweg.app.internal.report.svg.Palette;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.BoxMesher;

class ReportTest {
    private static final String PRESSURE = "//figure[h3='Pressure']";

    /** A page with every part, added in reverse, and the same words wherever a user's can appear. */
    private static String everything(String words) {
        SimplexMesh box = Scenes.box(0, 0, 1.5, 1, 4);
        Set<Integer> left = box.group("left", 1).orElseThrow().labels();
        SimplexMesh mesh = box.withGroups(List.of(new Group(words, 1, 1, left)));
        var plate = new Scene(mesh, mesh, List.of());
        double[] values = {0.5, 1.5};
        return new Report(words)
                .caseText(words)
                .timing(Map.of(words, 1.25))
                .check(words, false, words)
                .plot(new Plot(words, words, words)
                        .series(words, values, values)
                        .series(words, values, values))
                .mesh(mesh, cell -> true)
                .flow(new Scene(mesh, mesh, List.of(Scenes.inlet(words))), Scenes.still(mesh, words, (x, y) -> x))
                .gallery(List.of(
                        new Report.Alternative(words, plate, 2, ""), new Report.Alternative(words, plate, 2.5, "b")))
                .frames(List.of(Report.Snapshot.of(0, words, mesh)))
                .estimate(words, 68.5712, 0.14, words)
                .figure(words, 1234.5, words)
                .warning(words)
                .running()
                .verdict(Report.Tone.WARNING, words)
                .html();
    }

    private static Parsed pressureOn(SimplexMesh mesh, DoubleBinaryOperator pressure) {
        var scene = new Scene(mesh, mesh, Scenes.LEFT_TO_RIGHT);
        return Parsed.from(new Report("flow")
                .flow(scene, Scenes.still(mesh, "left", pressure))
                .html());
    }

    @Test
    void theVerdictComesFirstWhateverTheOrderOfCalls() {
        Parsed page = Parsed.from(everything("in"));

        assertEquals(
                "verdict warnings figures shape iterations minima flow plots boundaries checks mesh timing case",
                String.join(" ", page.all("//section/@id")));
        assertEquals(List.of("-0.25", "1.5", "2.5", "3e-9"), page.all("//section[@id='boundaries']//td"));
        assertEquals("Failed", page.first("//section[@id='checks']//b"));
    }

    @Test
    void thePageRefersToNothingOutsideItself() {
        String html = everything("in");

        assertEquals(
                List.of("data:,", "./b/", "#mesh-drawing"), Parsed.from(html).all("//@href | //@src"));
        for (String reference : List.of("://", "url(", "@import", "@font-face", "fetch(")) {
            assertFalse(html.contains(reference), reference);
        }
    }

    @Test
    void aUsersWordsStayText() {
        String words = "</pre><b a=\"'>&é\uD83D\uDCA7";
        Parsed plain = Parsed.from(everything("name")), odd = Parsed.from(everything(words));

        assertEquals(plain.all("//*").size(), odd.all("//*").size());
        assertEquals(
                plain.all("//text()[.='name']").size(),
                odd.all("//text()").stream().filter(words::equals).count());
        assertEquals("a\uFFFD\uFFFD", Parsed.from(everything("a\0\uD83D")).first("//h1"));
    }

    @Test
    void anEstimateShowsItsErrorAndAMinimumItsDistanceFromTheBest() {
        Parsed page = Parsed.from(everything("in"));

        assertEquals(List.of("68.57", "± 0.14 (0.2 %)", "in"), page.all("//dl[1]/dd"));
        assertTrue(page.first("//section[@id='minima']//figure[2]/figcaption").contains("2.5, 25 % above the best"));
    }

    @Test
    void aLinkLeadsToAFolderWhateverItsName() {
        Scene scene = Scenes.carved(Scenes.box(0, 0, 1, 1, 2), cell -> true);
        var odd = new Report.Alternative("odd", scene, 1, "mailto:a b/#2");
        Parsed page = Parsed.from(new Report("links").gallery(List.of(odd, odd)).html());

        assertEquals("./mailto%3Aa%20b/%232/", page.first("//a/@href"));
    }

    @Test
    void threeHundredFramesAreLightAndTheLastShowsWithoutAScript() {
        SimplexMesh strip = BoxMesher.mesh(new double[2], new double[] {1, 1}, new int[] {500, 1});
        List<Report.Snapshot> frames = new ArrayList<>();
        for (int iteration = 1; iteration <= 300; iteration++) {
            double[] wavy = strip.coordinates().clone();
            for (int at = 0; at < wavy.length; at += 2) {
                wavy[at + 1] = wavy[at + 1] * iteration / 1000 + 0.2 * Math.sin(9 * wavy[at]);
            }
            frames.add(Report.Snapshot.of(iteration, "wider", strip.withCoordinates(wavy)));
        }
        String html = new Report("film").frames(frames).html();
        Parsed page = Parsed.from(html);

        assertTrue(html.length() < 300_000, html.length() + " characters");
        List<String> paths = page.all("//defs[@id='frames']/path/@d");
        assertEquals(3, Parsed.area(paths.get(299)) / Parsed.area(paths.get(99)), 0.02);
        assertEquals(paths.get(299), page.first("//path[@id='film']/@d"));
        assertEquals("Iteration 300: wider", page.first("//*[@id='film-caption']"));
        assertFalse(html.contains("reload("), "a finished page stays as it is");
    }

    @Test
    void framesLieOnSolidEvenIfThePlateStartsFull() {
        SimplexMesh box = Scenes.box(0, 0, 1, 1, 2);
        Scene full =
                new Scene(box, box, List.of()).within(box, Set.of(box.cells().labels()[0]));
        Report report = new Report("running").plate(full).frames(List.of(Report.Snapshot.of(0, "", box)));

        assertEquals(
                List.of(Palette.SOLID, Palette.FLUID),
                Parsed.from(report.html()).all("//path/@fill"));
    }

    @Test
    void theLocaleChangesNothing() {
        String expected = everything("in");
        Locale original = Locale.getDefault();
        try {
            for (String tag : List.of("tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertEquals(expected, everything("in"));
            }
        } finally {
            Locale.setDefault(original);
        }
    }

    @Test
    void theBandsOfALinearFieldAreEqualAndMatchTheColourBar() {
        Parsed page = pressureOn(Scenes.box(0, 0, 1, 1, 7), (x, y) -> x);
        List<String> bands = page.all(PRESSURE + "//path[@class='band']/@d");

        for (int band = 0; band < bands.size(); band++) {
            assertEquals(
                    1 - (double) band / bands.size(), Parsed.area(bands.get(band)) / Parsed.area(bands.get(0)), 1e-3);
        }
        assertEquals(page.all(PRESSURE + "//path[@class='band']/@fill"), page.all(PRESSURE + "//rect/@fill"));
        assertEquals("40%", page.first(PRESSURE + "//text[.='0.4']/@x"));
    }

    @Test
    void aSingularCornerDoesNotWashOutTheColoursThoughItHoldsManyVertices() {
        SimplexMesh uniform = Scenes.box(0, 0, 1, 1, 30);
        double[] crowded = uniform.coordinates().clone();
        for (int at = 0; at < crowded.length; at++) {
            crowded[at] = Math.pow(crowded[at], 4);
        }
        Parsed page = pressureOn(uniform.withCoordinates(crowded), (x, y) -> x + y < 0.01 ? 1e6 : x);

        assertEquals("100%", page.first(PRESSURE + "//text[.='1.0']/@x"));
        assertTrue(page.first(PRESSURE + "/figcaption").contains("to 1e6. Small spots beyond the colour bar"));
    }

    @Test
    void aFieldThatIsNotFiniteGivesANoteAndLeavesTheOthers() {
        Parsed page = pressureOn(Scenes.box(0, 0, 1, 1, 2), (x, y) -> x / y);

        assertTrue(page.first(PRESSURE + "/p").contains("not finite"));
        assertEquals("From 0 to 0.", page.first("//figure[h3='Speed']/figcaption"));
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "1, 1, 40", "1e-3, 1e-5, 20", "1, 300, 20"})
    void everyEdgeIsDrawnOnceAndTheCloseUpLiesOnTheMesh(double width, double height, int cells) {
        SimplexMesh mesh = Scenes.box(1000, 1000, width, height, cells);
        Parsed page =
                Parsed.from(new Report("mesh").mesh(mesh, cell -> cell % 2 == 0).html());

        List<Set<Parsed.Point>> edges = new ArrayList<>();
        for (List<Parsed.Point> trail : Parsed.subpaths(page.first("//path[@id='mesh-edges']/@d"))) {
            for (int i = 1; i < trail.size(); i++) {
                edges.add(Set.of(trail.get(i - 1), trail.get(i)));
            }
        }
        assertEquals(mesh.vertexCount() + mesh.cellCount() - 1, edges.size(), "Euler's formula");
        assertEquals(edges.size(), Set.copyOf(edges).size());
        double[] whole = page.numbers("//svg[@id='mesh-whole']/svg/@viewBox");
        double[] window = page.numbers("//svg[@id='mesh-close-up']/@viewBox");
        for (int axis = 0; axis < 2; axis++) {
            assertTrue(window[axis] >= 0 && window[axis] + window[axis + 2] <= whole[axis + 2] + 0.02);
        }
    }

    @Test
    void aLargeMeshKeepsThePageSmall() {
        String html = new Report("large")
                .mesh(Scenes.box(0, 0, 1, 1, 400), cell -> true)
                .html();

        assertTrue(html.length() < 200_000, html.length() + " characters");
        assertTrue(Parsed.from(html).first("//figcaption").contains("too many to draw"));
    }

    @Test
    void threeDimensionsGiveSectionsTheCellsAndTheTable() {
        SimplexMesh cube = BoxMesher.mesh(new double[3], new double[] {1, 1, 1}, new int[] {1, 1, 1});
        Parsed page = Parsed.from(new Report("cube")
                .flow(new Scene(cube, cube, Scenes.LEFT_TO_RIGHT), Scenes.still(cube, "left", (x, y) -> x))
                .mesh(cube, cell -> true)
                .html());

        assertEquals(
                List.of(("still colour-bar " + "picture colour-bar ".repeat(6) + "cells").split(" ")),
                page.all("//svg/@class"));
        assertEquals(1, page.all("//p[contains(., '3D')]").size());
        assertEquals("Force z", page.first("//thead//th[last()]"));
        assertEquals("0", page.first("//td[last()]"), "rounding error beside the other components");
    }
}
