package org.thalweg.app.internal.report;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.report.svg.Markup;
import org.thalweg.app.internal.report.svg.Palette;
import org.thalweg.app.internal.report.svg.PathData;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.mesh.internal.poly.PolyMesh;

/**
 * A small picture of any mesh: its cells in 2D, and in 3D a shaded view with the nearest corner cut away. Of a mesh too
 * fine to be seen whole it shows a part, or of a grid some of its lines, and says so.
 */
public final class CellPicture {
    /** More polygons than this would be a blot, and over 200 kB. */
    private static final int MOST_POLYGONS = 4200;

    private static final int CELLS_IN_CLOSE_UP = 1000;

    /** In the picture's own units, of which a pixel has {@code STEPS_PER_PIXEL}. */
    private static final double WIDTH = 3600, HEIGHT = 2400, MARGIN = 10, TEXT = 72;

    private static final double STEPS_PER_PIXEL = 6;

    private final PolyMesh mesh;
    private final int cellCount;
    private final String note;

    /** The polygons to paint, in order, as rows of {@code rings}: cells in 2D, faces in 3D. */
    private final int[] polygons;

    private final Adjacency rings;

    /** Where the vertices are seen, {@code [vertex * 2 + axis]}. */
    private final double[] points;

    private CellPicture(Mesh given) {
        mesh = PolyMesh.of(given instanceof BoxGrid grid ? grid.thinned(MOST_POLYGONS) : given);
        cellCount = given.cellCount();
        int[] whole = polygonsOf(IntStream.range(0, mesh.cellCount()).toArray());
        if (whole.length <= MOST_POLYGONS) {
            polygons = whole;
            note = mesh.cellCount() < cellCount
                    ? "Some lines only: " + mesh.cellCount() + " of " + cellCount + " cells"
                    : "";
        } else {
            int[] part = closeUp();
            polygons = polygonsOf(part);
            note = "Close-up: " + part.length + " of " + cellCount + " cells";
        }
        rings = mesh.dim() == 2 ? mesh.cellToVertices() : mesh.faceToVertices();
        points = mesh.dim() == 2 ? mesh.coordinates() : Cutaway.project(mesh.coordinates());
    }

    /** An {@code svg} element that can stand in a page or be a file of its own. */
    public static String svg(Mesh mesh) {
        return new CellPicture(mesh).draw();
    }

    private int[] polygonsOf(int[] cells) {
        return mesh.dim() == 2 ? cells : Cutaway.facesFromBackToFront(mesh, cells);
    }

    /** The cells in a square round the middle of a 2D mesh, or in a cube at the nearest corner of a 3D one. */
    private int[] closeUp() {
        int dim = mesh.dim();
        Bounds bounds = mesh.bounds();
        double[] focus = new double[dim];
        Arrays.setAll(focus, axis -> bounds.max(axis) - (dim == 2 ? bounds.extent(axis) / 2 : 0));
        // The focus may be in a hole, so move it to the nearest cell.
        double[] fromFocus = distances(focus, 0);
        int nearest = IntStream.range(0, mesh.cellCount())
                .reduce(0, (best, cell) -> fromFocus[cell] < fromFocus[best] ? cell : best);
        double[] distances = distances(mesh.cellCentroids(), nearest * dim), sorted = distances.clone();
        Arrays.sort(sorted);
        // A little farther, so that round-off does not split a row of equal cells.
        double reach = sorted[Math.min(CELLS_IN_CLOSE_UP, sorted.length) - 1] * (1 + 1e-6);
        return IntStream.range(0, distances.length)
                .filter(cell -> distances[cell] <= reach)
                .toArray();
    }

    /** From a point to each centroid, in the maximum norm. */
    private double[] distances(double[] point, int at) {
        double[] distances = new double[mesh.cellCount()], centroids = mesh.cellCentroids();
        for (int i = 0, dim = mesh.dim(); i < centroids.length; i++) {
            distances[i / dim] = Math.max(distances[i / dim], Math.abs(centroids[i] - point[at + i % dim]));
        }
        return distances;
    }

    private String draw() {
        int[] vertices = Arrays.stream(polygons).flatMap(this::verticesOf).toArray();
        Frame frame = Frame.toScale(Bounds.around(Vectors.gather(points, 2, vertices), 2), WIDTH, HEIGHT);
        double width = Math.max(frame.width(), note.length() * TEXT * 0.6) + 2 * MARGIN;
        double height = frame.height() + 2 * MARGIN + (note.isEmpty() ? 0 : 1.6 * TEXT);
        var out = new Markup();
        out.open("svg", "cells")
                .set("xmlns", "http://www.w3.org/2000/svg")
                .set("role", "img")
                .set("aria-label", "A mesh of " + cellCount + " cells")
                .set(
                        "viewBox",
                        (int) -MARGIN + " " + (int) -MARGIN + " " + Math.round(width) + " " + Math.round(height))
                .set("width", width / STEPS_PER_PIXEL)
                .set("style", "max-width:100%");
        double polygonSize = Math.sqrt(frame.width() * frame.height() / polygons.length);
        out.open("g")
                .set("stroke", Palette.CELL_EDGE)
                .set("stroke-linejoin", "round")
                .set("stroke-width", Numbers.toDecimals(Math.max(2, Math.min(6, polygonSize / 20)), 1));
        paint(out, frame);
        out.close();
        if (!note.isEmpty()) {
            out.open("text")
                    .set("y", frame.height() + 1.3 * TEXT)
                    .set("font-family", "sans-serif")
                    .set("font-size", TEXT)
                    .set("fill", Palette.MUTED)
                    .text(note)
                    .close();
        }
        return out.close().toString();
    }

    private void paint(Markup out, Frame frame) {
        if (mesh.dim() == 2) {
            paint(out, frame, Palette.CELL, polygons);
            return;
        }
        for (int face : polygons) {
            paint(out, frame, Cutaway.colour(mesh, face), face);
        }
    }

    private void paint(Markup out, Frame frame, String colour, int... some) {
        var path = new PathData();
        for (int polygon : some) {
            path.addPolygon(
                    frame.pixels(Vectors.gather(points, 2, verticesOf(polygon).toArray())));
        }
        out.open("path").set("fill", colour).set("d", path.toString()).closeEmpty();
    }

    private IntStream verticesOf(int polygon) {
        return Arrays.stream(rings.targets(), rings.start(polygon), rings.end(polygon));
    }
}
