package org.thalweg.app.internal.batch.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.thalweg.app.internal.results.Status.CONVERGED;
import static org.thalweg.app.internal.results.Status.FAILED;
import static org.thalweg.app.internal.results.Status.STOPPED;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.app.internal.batch.plan.BatchPlan.Goal;
import org.thalweg.app.internal.report.Parsed;

class BatchPageTest {
    private static final String ON_FRONT = "//tr[td='front']/td[2]";

    private static String design(double objective, double volume) {
        return "{'design':{'objective':" + objective + ",'fluid_volume':" + volume + "}}";
    }

    @Test
    void onlyCompleteRunsThatNoneBeatsAreOnTheFront(@TempDir Path out) throws IOException {
        var batch = new Batch(out)
                .run(CONVERGED, design(5, 0.2))
                .run(CONVERGED, design(9, 0.19999)) // smaller only by the constraint's slack
                .run(CONVERGED, design(3, 0.3))
                .run(CONVERGED, design(3, 0.3))
                .run(CONVERGED, design(3, 0.4))
                .run(STOPPED, design(1, 0.1))
                .run(FAILED, design(0.5, 0.1))
                .run(null, design(0.1, 0.1));
        batch.write(Optional.empty());
        Parsed page = batch.page();

        assertEquals(List.of("r1", "r3", "r4"), page.all(ON_FRONT));
        assertEquals(List.of("Run r6"), page.all("//path[@class='cross']"));
        assertEquals(List.of(), page.all("//circle[.='Run r6' or .='Run r7' or .='Run r8']"));
        assertEquals(
                "8 runs: 5 converged, 1 stopped, 1 failed, 1 pending.\n"
                        + "The lowest design.objective of a complete run is 3, in run r3.",
                page.first("//section[@id='verdict']"));

        batch.write(Optional.empty(), new Goal("design.objective", true), new Goal("design.fluid_volume", true));
        assertEquals(List.of("r2", "r5"), batch.page().all(ON_FRONT));
    }

    @Test
    void aProductGetsALineForEachValueOfTheOtherKey(@TempDir Path out) throws IOException {
        var batch = new Batch(out, "viscosity", "method");
        for (double viscosity : List.of(0.01, 1.0, 0.1)) {
            for (String method : List.of("vms", "lbm")) {
                batch.run(CONVERGED, "{'flow':{'pressure_drop':2,'dissipation':" + viscosity + "}}", viscosity, method);
            }
        }
        batch.write(Optional.empty());
        Parsed page = batch.page();
        String first = "//figure[h3='Against viscosity']", second = "//figure[h3='Against method']";

        assertEquals(List.of("Run r1", "Run r5", "Run r3"), page.all(first + "//g[1]/circle"));
        assertEquals(List.of("vms", "lbm"), page.all(first + "//span"));
        assertTrue(page.all(first + "//text")
                .containsAll(List.of("viscosity (log scale)", "flow.dissipation (log scale)")));
        assertTrue(page.all(second + "//text").containsAll(List.of("vms", "lbm")));
        assertEquals(List.of(), page.all(second + "//path"));
    }

    @Test
    void aPathThatNoRunHasGetsASuggestion(@TempDir Path out) throws IOException {
        var batch = new Batch(out).run(null, "");
        Optional<Goal> misspelt = Optional.of(new Goal("flow.presure_drop", false));
        assertEquals(List.of(), batch.write(misspelt), "no run has ended yet");

        batch.run(CONVERGED, "{'flow':{'pressure_drop':2},'force':[1,2]}");
        assertEquals(
                List.of(
                        "report.objective: no run has a number at 'flow.presure_drop'. Did you mean 'flow.pressure_drop'?",
                        "report.pareto: no run has a number at 'force'. Did you mean 'force.0'?"),
                batch.write(misspelt, new Goal("force[1]", false), new Goal("force", false)));
        assertEquals(2, batch.page().all("//section[@id='warnings']//p").size());
    }

    @Test
    void usersTextStaysTextAndADrawingAnImage(@TempDir Path out) throws IOException {
        String text = "<u>\"a\" & b</u>", svg = "<svg><u/></svg>";
        var batch = new Batch(out, text)
                .run(CONVERGED, design(1, 1), text)
                .file("design.svg", svg)
                .file("report.html", "")
                .run(FAILED, "", "other")
                .accident(text);
        batch.write(Optional.empty());
        Parsed page = batch.page();

        assertEquals(List.of(), page.all("//u"));
        assertEquals(List.of(text, text, text), page.all("//th[3] | //tr[1]/td[3] | //tr[2]/td[last()]"));
        assertEquals(List.of("./runs/r1/report.html"), page.all("//td/a/@href"));
        assertEquals(
                "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(svg.getBytes(StandardCharsets.UTF_8)),
                page.first("//img/@src"));
        assertEquals("case = \"<a>.toml\"", page.first("//pre"));
    }

    @Test
    void aLongTableKeepsItsBestRunAndSaysWhatItLeavesOut(@TempDir Path out) throws IOException {
        var batch = new Batch(out);
        for (int i = 0; i < BatchPage.MOST_ROWS; i++) {
            batch.run(null, "");
        }
        batch.run(CONVERGED, design(1, 1)).write(Optional.empty());
        Parsed page = batch.page();

        assertEquals("r2001", page.first("//tbody/tr[2000]/td[2]"));
        assertTrue(page.first("//p[@class='note']").startsWith("Shown are 2000 of 2001 runs"));
    }
}
