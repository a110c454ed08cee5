package org.thalweg.app.internal.report;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.report.svg.Markup;
import org.thalweg.app.internal.report.svg.Palette;
import org.thalweg.app.internal.report.svg.PathData;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.Outline;
import org.thalweg.mesh.internal.SimplexMesh;

/** Draws a 2D mesh whole and close up. Its edges are written once, and both views refer to them. */
final class MeshPicture {
    /** Beyond this many cells the whole would be a blot of many megabytes, so only the close-up has edges. */
    private static final int MOST_CELLS = 200_000;

    private static final int CELLS_IN_CLOSE_UP = 500;
    private static final int SAMPLES = 2000;

    /** In steps of the grid; a smaller window would show their rounding. */
    private static final double LEAST_WINDOW = 400;

    private final SimplexMesh mesh;
    private final Outline fluid;
    private final Frame page;

    /** A frame so large that its whole pixels resolve the thin cells. */
    private final Frame grid;

    /** A rectangle on the grid. */
    private record Window(double x, double y, double width, double height) {
        boolean isNear(double pointX, double pointY) {
            return Math.abs(pointX - x - width / 2) < width && Math.abs(pointY - y - height / 2) < height;
        }
    }

    MeshPicture(SimplexMesh mesh, IntPredicate isFluidCell) {
        this.mesh = mesh;
        Bounds bounds = mesh.bounds();
        fluid = Outline.of(mesh, isFluidCell);
        page = Frame.onPage(bounds);
        double size = Math.max(bounds.extent(0), bounds.extent(1));
        // Browsers hold coordinates in single precision, which bounds the grid from above.
        double steps = Math.max(1e4, Math.min(4e6, 12 * size / thinCellHeight()));
        grid = Frame.toScale(bounds, steps, steps);
    }

    private int sampleCount() {
        return Math.min(SAMPLES, mesh.cellCount());
    }

    private int sampledCell(int sample) {
        return (int) ((long) sample * mesh.cellCount() / sampleCount());
    }

    /** The height that all but the thinnest 2 % of the cells exceed. */
    private double thinCellHeight() {
        double[] heights = new double[sampleCount()], gradients = new double[6];
        for (int sample = 0; sample < heights.length; sample++) {
            mesh.fillShapeGradients(sampledCell(sample), gradients);
            double steepest = 0;
            for (int at = 0; at < 6; at += 2) {
                steepest = Math.max(steepest, gradients[at] * gradients[at] + gradients[at + 1] * gradients[at + 1]);
            }
            heights[sample] = steepest > 0 ? 1 / Math.sqrt(steepest) : 0;
        }
        Arrays.sort(heights);
        return heights[heights.length / 50];
    }

    void draw(Markup out) {
        double[] points = new double[mesh.coordinates().length];
        for (int at = 0; at < points.length; at += 2) {
            points[at] = grid.x(mesh.coordinates()[at]);
            points[at + 1] = grid.y(mesh.coordinates()[at + 1]);
        }
        Window window = closeUp(points);
        boolean complete = mesh.cellCount() <= MOST_CELLS;
        String edges = edges(points, complete ? v -> true : v -> window.isNear(points[2 * v], points[2 * v + 1]));

        out.open("div", page.isWide() ? "stack" : "pair").open("figure").element("h3", "Whole");
        page.openPicture(out, "The mesh").set("id", complete ? "mesh-whole" : "mesh-outline");
        // Finer lines for more cells. They are translucent because PDF viewers draw none thinner than a pixel.
        double pixelsPerCell = Math.sqrt(page.width() * page.height() / mesh.cellCount());
        Frame.openLayer(out, grid.width(), grid.height())
                .set("stroke-width", Math.max(0.35, Math.min(0.9, pixelsPerCell / 8)))
                .set("stroke-opacity", 0.5);
        drawMesh(out, edges);
        out.open("rect", "edge")
                .set("id", "mesh-window")
                .set("x", window.x())
                .set("y", window.y())
                .set("width", window.width())
                .set("height", window.height())
                .closeEmpty();
        out.close().close().open("figcaption");
        out.text(mesh.vertexCount() + " nodes and " + mesh.cellCount() + " triangles." + page.distortion());
        out.text(complete ? "" : " That is too many to draw, except around the close-up.");
        out.close().close();
        drawCloseUp(out, window);
        out.close();
    }

    private void drawMesh(Markup out, String edges) {
        String fluidPath = grid.wholePixelPath(fluid.polygons());
        out.open("g").set("id", "mesh-drawing").set("fill-rule", "evenodd");
        out.open("path")
                .set("fill", Palette.SOLID)
                .set("d", grid.wholePixelPath(Outline.of(mesh).polygons()))
                .closeEmpty();
        out.open("path").set("fill", Palette.CELL).set("d", fluidPath).closeEmpty();
        openLines(out, edges)
                .set("id", "mesh-edges")
                .set("stroke", Palette.CELL_EDGE)
                .closeEmpty();
        openLines(out, fluidPath)
                .set("stroke", Palette.INK)
                .set("stroke-width", 1)
                .set("stroke-opacity", 1)
                .closeEmpty();
        out.close();
    }

    private static Markup openLines(Markup out, String path) {
        return out.open("path")
                .set("fill", "none")
                .set("stroke-linejoin", "bevel")
                .set("vector-effect", "non-scaling-stroke")
                .set("d", path);
    }

    private void drawCloseUp(Markup out, Window window) {
        var viewBox = new StringBuilder();
        for (double value : new double[] {window.x(), window.y(), window.width(), window.height()}) {
            viewBox.append(Numbers.toDecimals(value, 2)).append(' ');
        }
        out.open("figure").element("h3", "Close up");
        out.open("svg", "close-up")
                .set("id", "mesh-close-up")
                .set("role", "img")
                .set("aria-label", "The mesh, close up")
                .set("viewBox", viewBox.toString().strip())
                .set("style", "aspect-ratio:" + Numbers.toDecimals(window.width() / window.height(), 3))
                .set("stroke-width", 0.5);
        out.open("use").set("href", "#mesh-drawing").closeEmpty().close();
        out.open("figcaption")
                .text("The marked window, to scale: ")
                .open("span")
                .set("id", "mesh-window-width");
        out.set("data-step", Double.toString(1 / grid.scaleX()))
                .text(Numbers.rounded(window.width() / grid.scaleX(), 3))
                .close();
        out.text(" wide.").close().close();
    }

    /** A window on the fluid's wall that holds a readable number of cells, where they are fine but not at their finest. */
    private Window closeUp(double[] points) {
        double aspect = page.isWide() ? 2.5 : 1;
        int[] wall = fluid.loops().stream().flatMapToInt(Arrays::stream).toArray();
        int candidates = Math.max(1, Math.min(wall.length, 24));
        Window[] windows = new Window[candidates];
        for (int i = 0; i < candidates; i++) {
            int vertex = wall.length == 0 ? 0 : wall[(int) ((i + 0.5) * wall.length / candidates)];
            windows[i] = windowAround(points[2 * vertex], points[2 * vertex + 1], aspect, points);
        }
        Arrays.sort(windows, (a, b) -> Double.compare(a.width(), b.width()));
        return windows[candidates / 4];
    }

    private Window windowAround(double x, double y, double aspect, double[] points) {
        double[] distances = new double[sampleCount()];
        for (int sample = 0; sample < distances.length; sample++) {
            int at = 2 * mesh.cellToVertices()[3 * sampledCell(sample)];
            distances[sample] = Math.max(Math.abs(points[at] - x), aspect * Math.abs(points[at + 1] - y));
        }
        Arrays.sort(distances);
        int wanted = Math.max(4, (int) ((long) CELLS_IN_CLOSE_UP * distances.length / mesh.cellCount()));
        double width = 2 * distances[Math.min(wanted, distances.length - 1)];
        double widest = Math.min(grid.width(), aspect * grid.height());
        double halfOfAll = Math.max(grid.width(), aspect * grid.height()) / 2;
        width = Math.min(Math.max(width, LEAST_WINDOW), Math.min(widest, halfOfAll));
        double height = width / aspect;
        return new Window(startWithin(x, width, grid.width()), startWithin(y, height, grid.height()), width, height);
    }

    /** Where an interval about a centre starts, once moved to lie within the extent. */
    private static double startWithin(double centre, double length, double extent) {
        return Math.max(0, Math.min(centre - length / 2, extent - length));
    }

    /** Every edge between shown vertices once, joined into long trails, since a move costs as many bytes as a line. */
    private String edges(double[] points, IntPredicate isShown) {
        int[] starts = mesh.vertexToVertices().offsets(),
                neighbours = mesh.vertexToVertices().targets();
        int[] unseen = Arrays.copyOf(starts, mesh.vertexCount());
        var path = new PathData();
        for (int first = 0; first < mesh.vertexCount(); first++) {
            int pen = -1, vertex = first;
            while (vertex != first || (isShown.test(first) && unseen[first] < starts[first + 1])) {
                if (unseen[vertex] == starts[vertex + 1]) {
                    vertex = first;
                    continue;
                }
                int next = neighbours[unseen[vertex]++];
                // Rows ascend, so the other end has seen this edge if it has got beyond this vertex.
                boolean seen = unseen[next] == starts[next + 1] || neighbours[unseen[next]] > vertex;
                if (next != vertex && !seen && isShown.test(next)) {
                    if (pen != vertex) {
                        path.moveTo(points[2 * vertex], points[2 * vertex + 1]);
                    }
                    path.lineTo(points[2 * next], points[2 * next + 1]);
                    pen = next;
                    vertex = next;
                }
            }
        }
        return path.toString();
    }
}
