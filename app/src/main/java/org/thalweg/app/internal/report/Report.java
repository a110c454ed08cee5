package org.thalweg.app.internal.report;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.report.stream.Streamlines;
import org.thalweg.app.internal.report.svg.Markup;
import org.thalweg.app.internal.report.svg.Polylines;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.Outline;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Submesh;
import org.thalweg.physics.internal.FlowSolution;
import org.thalweg.physics.internal.heat.TemperatureField;

/**
 * One page about a run, which needs no other file and no network. Parts may be added in any order: each has its place,
 * and a section that got nothing is left out.
 */
public final class Report {
    private final String title;
    private final Map<Section, Markup> sections = new EnumMap<>(Section.class);
    private Optional<Scene> plate = Optional.empty();
    private List<Snapshot> frames = List.of();
    private boolean running;

    /** How far the reader can rely on the result. */
    public enum Tone {
        GOOD,
        WARNING,
        BAD
    }

    /**
     * A design on the way to the result. It is small enough to keep one for every iteration.
     *
     * @param caption follows the iteration's number; may be empty
     * @param outline closed polygons, {@code [point * 2 + axis]}
     */
    public record Snapshot(int iteration, String caption, List<double[]> outline) {
        /** Detail below this share of the diagonal is less than half a pixel. */
        private static final double DETAIL = 5e-4;

        public static Snapshot of(int iteration, String caption, SimplexMesh fluid) {
            double tolerance = DETAIL * fluid.bounds().diagonal();
            List<double[]> polygons = fluid.dim() == 2 ? Outline.of(fluid).polygons() : List.of();
            return new Snapshot(
                    iteration,
                    caption,
                    polygons.stream()
                            .map(polygon -> Polylines.simplifiedLoop(polygon, tolerance))
                            .toList());
        }
    }

    /**
     * A local minimum.
     *
     * @param folder where its files are, relative to the page; empty for no link
     */
    public record Alternative(String title, Scene scene, double objective, String folder) {}

    /** In the order of the page. */
    private enum Section {
        VERDICT(""),
        WARNINGS(""),
        FIGURES(""),
        OVERVIEW("Results"),
        SHAPE("Shape"),
        ITERATIONS("Iterations"),
        MINIMA("Local minima"),
        FLOW("Flow"),
        HEAT("Heat"),
        PLOTS("Convergence"),
        HISTORY("Over time"),
        SERIES("Meshes"),
        BOUNDARIES("Boundaries"),
        CHECKS("Checks"),
        MESH("Mesh"),
        TIMING("Timing"),
        CASE("Case");

        private final String heading;

        Section(String heading) {
            this.heading = heading;
        }
    }

    public Report(String title) {
        this.title = title;
    }

    public Report verdict(Tone tone, String text) {
        in(Section.VERDICT).open("p", nameOf(tone)).text(text).close();
        return this;
    }

    /** Adds something that the reader must know before using the result, right under the verdict. */
    public Report warning(String text) {
        in(Section.WARNINGS).open("p", nameOf(Tone.WARNING)).text(text).close();
        return this;
    }

    /** Adds a sentence on how the case was taken, in the same place. */
    public Report remark(String text) {
        return note(Section.WARNINGS, text);
    }

    /** Adds a key figure; the note may be empty. */
    public Report figure(String label, double value, String note) {
        openFigure(label, Numbers.readable(value)).close().element("dd", note).close();
        return this;
    }

    /** Adds a key figure with its absolute error, and only the digits that this leaves it. */
    public Report estimate(String label, double value, double error, String note) {
        String bar = "± " + Numbers.rounded(error, 2);
        double percent = 100 * error / Math.abs(value);
        openFigure(label, Numbers.within(value, error))
                .close()
                .open("dd", "error")
                .text(Double.isFinite(percent) ? bar + " (" + Numbers.rounded(percent, 2) + " %)" : bar)
                .close()
                .element("dd", note)
                .close();
        return this;
    }

    private Markup openFigure(String label, String value) {
        return in(Section.FIGURES)
                .open("dl")
                .element("dt", label)
                .open("dd", "value")
                .text(value);
    }

    public Report check(String label, boolean passed, String detail) {
        in(Section.CHECKS)
                .open("div", passed ? "check good" : "check bad")
                .element("b", passed ? "Passed" : "Failed")
                .element("span", label)
                .element("small", detail)
                .close();
        return this;
    }

    /** Adds the shape, the speed, the pressure and the table of boundaries. A 3D flow gets a view and three sections. */
    public Report flow(Scene scene, FlowSolution solution) {
        int dim = scene.domain().dim();
        if (!solution.figures().boundaries().isEmpty()) {
            Tables.boundaries(in(Section.BOUNDARIES), scene.boundaries(), solution.figures(), dim);
        }
        if (dim != 2) {
            Views.draw(in(Section.SHAPE), Views.of(scene).with(solution.field()), scene);
            FlowPictures.drawSections(in(Section.FLOW), scene, solution);
            return note(
                    Section.FLOW,
                    "The planes pass through the middle of the domain. Open fields.vtu in ParaView to see more of the flow in 3D.");
        }
        plate(scene);
        Frame frame = Frame.onPage(scene.domain().bounds());
        Drawings.drawShape(in(Section.SHAPE), scene, Streamlines.of(solution.field()), frame);
        FlowPictures.drawPlane(in(Section.FLOW), scene, solution.field(), frame);
        return this;
    }

    /** Adds the temperature of fluid and solid: in 3D, in the planes of the {@link #flow}. */
    public Report temperature(Scene scene, TemperatureField field, Marks marks) {
        if (scene.domain().dim() == 2) {
            TemperaturePictures.drawPlane(in(Section.HEAT), scene, field, marks);
        } else {
            TemperaturePictures.drawSections(in(Section.HEAT), scene, field);
        }
        return this;
    }

    /** Adds a table below the {@link #temperature}. Its first row is its headings, and the note may be empty. */
    public Report heatTable(List<List<String>> table, String note) {
        Tables.text(in(Section.HEAT), table);
        return note.isEmpty() ? this : note(Section.HEAT, note);
    }

    /** Adds a view of a 3D shape, on a page that has no {@link #flow}. */
    public Report shape(Scene scene) {
        Views.draw(in(Section.SHAPE), Views.of(scene), scene);
        return this;
    }

    /** Adds a view of a 3D case that is not solved yet, with the names of all its boundaries. */
    public Report setUp(Scene scene, Marks marks) {
        Views.draw(in(Section.SHAPE), Views.ofSetUp(scene, marks), scene);
        return this;
    }

    /** Sets the slider's frames, in order. They are drawn on the {@link #plate} if there is one. */
    public Report frames(List<Snapshot> snapshots) {
        frames = snapshots.stream().filter(frame -> !frame.outline().isEmpty()).toList();
        return this;
    }

    /** Gives the frames their background, on a page that has no {@link #flow} to take it from. */
    public Report plate(Scene scene) {
        plate = Optional.of(scene);
        return this;
    }

    /** Shows local minima side by side, the best first. A single one needs no gallery. */
    public Report gallery(List<Alternative> ranked) {
        if (ranked.size() > 1) {
            Designs.drawGallery(in(Section.MINIMA), ranked);
        }
        return this;
    }

    /** Makes the page reload itself, until one that is not running replaces it. */
    public Report running() {
        running = true;
        return this;
    }

    /** Shows the mesh, in place of any that was given before. In 3D the solid would hide the fluid, and is left out. */
    public Report mesh(SimplexMesh mesh, IntPredicate isFluidCell) {
        if (mesh.dim() != 2) {
            boolean isAllFluid = IntStream.range(0, mesh.cellCount()).allMatch(isFluidCell);
            return cells(isAllFluid ? mesh : new Submesh(mesh, isFluidCell, SimplexMesh.UNLABELLED).mesh());
        }
        sections.remove(Section.MESH);
        new MeshPicture(mesh, isFluidCell).draw(in(Section.MESH));
        in(Section.MESH).open("script").verbatim(Page.resource("close-up.js")).close();
        return this;
    }

    /** Shows cells of any shape, in 2D or 3D, in place of any mesh that was given before. */
    public Report cells(Mesh mesh) {
        sections.remove(Section.MESH);
        in(Section.MESH).open("figure", "centred").verbatim(CellPicture.svg(mesh));
        in(Section.MESH)
                .element("figcaption", mesh.vertexCount() + " nodes and " + mesh.cellCount() + " cells.")
                .close();
        return this;
    }

    public Report plot(Plot plot) {
        plot.draw(in(Section.PLOTS));
        return this;
    }

    public Report plotOverTime(Plot plot) {
        plot.draw(in(Section.HISTORY));
        return this;
    }

    /** Adds a table of results, whose first row is its headings. The note may be empty. */
    public Report overview(List<List<String>> table, String note) {
        Tables.text(in(Section.OVERVIEW), table);
        return note.isEmpty() ? this : note(Section.OVERVIEW, note);
    }

    /** Adds such a table below that of the boundaries. */
    public Report alongBoundaries(List<List<String>> table, String note) {
        Tables.text(in(Section.BOUNDARIES), table);
        return note(Section.BOUNDARIES, note);
    }

    /** Adds a series of meshes: a {@link CellPicture} of one, which may be empty, beside a table. */
    public Report series(String name, String picture, List<List<String>> table) {
        Markup out = in(Section.SERIES).open("div", "mesh-series");
        out.open("figure").element("h3", name).verbatim(picture).close();
        Tables.text(out, table);
        out.close();
        return this;
    }

    public Report timing(Map<String, Double> secondsByPhase) {
        if (!secondsByPhase.isEmpty()) {
            Tables.timing(in(Section.TIMING), secondsByPhase);
        }
        return this;
    }

    public Report caseText(String text) {
        in(Section.CASE).element("pre", text);
        return this;
    }

    public String html() {
        sections.remove(Section.ITERATIONS);
        if (!frames.isEmpty()) {
            Designs.drawFilm(in(Section.ITERATIONS), frames, plate);
            in(Section.ITERATIONS)
                    .open("script")
                    .verbatim(Page.resource("slider.js"))
                    .close();
        }
        var page = new Page(title, running ? "Thalweg is running; this page refreshes itself" : "Thalweg report");
        sections.forEach((section, content) ->
                page.section(nameOf(section), section.heading).verbatim(content.toString()));
        return page.finish(running ? List.of("reload.js") : List.of());
    }

    private Markup in(Section section) {
        return sections.computeIfAbsent(section, unused -> new Markup());
    }

    private Report note(Section section, String text) {
        in(section).open("p", "note").text(text).close();
        return this;
    }

    static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
