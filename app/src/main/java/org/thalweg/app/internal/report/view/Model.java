package org.thalweg.app.internal.report.view;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.app.internal.report.svg.ColourBar;
import org.thalweg.app.internal.report.svg.Markup;
import org.thalweg.app.internal.report.svg.Palette;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.IntList;
import org.thalweg.mesh.internal.SimplexMesh;

/**
 * All that a view shows, in whole numbers. {@link Raster} paints it for the still picture, and {@code view.js} in the browser.
 * Places are measured from the middle of the scene, in {@link #STEPS} to its diagonal.
 */
final class Model {
    static final int STEPS = 60_000;

    /** In place of a colour: the line starts anew at this point. */
    static final int MOVE = -1;

    /** A space with more creases is rough all over, and they would hide the channel. */
    private static final int MOST_CREASES = 6000;

    /** The name of a part, and a place on it with the outward normal there, whose length is 127. */
    record Label(String name, String colour, List<Integer> place, List<Integer> normal) {}

    /** {@code x, y, z} of each node. */
    final int[] points;

    /** Five bytes for each node: its normal plus 128, its place on the wall's colour bar, and its paint. */
    final int[] looks;

    final int[] triangles;
    final List<Label> labels = new ArrayList<>();

    /** {@code x, y, z} and a colour for each point. */
    final IntList outline = new IntList(), rims = new IntList(), streamlines = new IntList();

    final List<String> paints;
    List<String> wallColours = List.of(Palette.FLUID), lineColours = List.of();

    private final Bounds bounds;
    private final Wall wall;

    Model(Surface surface, List<Marker> markers, List<SimplexMesh> spaces) {
        bounds = spaces.get(0).bounds();
        paints = Stream.concat(Stream.of(Palette.GLASS), markers.stream().map(Marker::colour))
                .distinct()
                .toList();
        wall = Wall.of(surface, label -> paintOf(label, markers));
        triangles = wall.corners();
        points = new int[3 * wall.nodes().size()];
        looks = new int[5 * wall.nodes().size()];
        for (int at = 0; at < wall.nodes().size(); at++) {
            Wall.Node node = wall.nodes().get(at);
            for (int axis = 0; axis < 3; axis++) {
                points[3 * at + axis] = inSteps(surface.mesh().coordinates()[3 * node.vertex + axis], axis);
                looks[5 * at + axis] = (int) Math.round(128 + 127 * node.normal[axis]);
            }
            looks[5 * at + 4] = node.paint;
        }
        markers.forEach(marker -> addLabel(marker, surface));
        for (Marker marker : markers) {
            addEdges(rims, surface, surface.rimOf(marker.labels()), paints.indexOf(marker.colour()));
        }
        spaces.forEach(space -> addOutline(space.equals(surface.mesh()) ? surface : new Surface(space)));
    }

    private int paintOf(int label, List<Marker> markers) {
        for (Marker marker : markers) {
            if (marker.painted() && marker.labels().contains(label)) {
                return paints.indexOf(marker.colour());
            }
        }
        return 0;
    }

    /** At the facet nearest to the part's centre, which need not lie on the part. One that is dry gets none. */
    private void addLabel(Marker marker, Surface surface) {
        int[] facets = IntStream.range(0, surface.facetCount())
                .filter(facet -> marker.labels().contains(surface.label(facet)))
                .toArray();
        double area = Arrays.stream(facets).mapToDouble(surface::area).sum();
        double[] centre = new double[3], mean = new double[3], place = new double[3];
        for (int facet : facets) {
            for (int axis = 0; axis < 3; axis++) {
                centre[axis] += surface.area(facet) / area * surface.centre(facet, axis);
                mean[axis] += surface.area(facet) / area * surface.normal(facet, axis);
            }
        }
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int facet : facets) {
            Arrays.setAll(place, axis -> surface.centre(facet, axis));
            double distance = Vectors.distance(place, 0, centre, 0, 3);
            if (distance < least) {
                least = distance;
                nearest = facet;
            }
        }
        if (nearest >= 0) {
            boolean isFlat = Vectors.norm(mean) > 0.99;
            List<Integer> steps = new ArrayList<>(), normal = new ArrayList<>();
            for (int axis = 0; axis < 3; axis++) {
                steps.add(inSteps(isFlat ? centre[axis] : surface.centre(nearest, axis), axis));
                normal.add((int) Math.round(127 * surface.normal(nearest, axis)));
            }
            labels.add(new Label(marker.name(), marker.colour(), steps, normal));
        }
    }

    private void addOutline(Surface space) {
        int[] ends = space.creases();
        if (ends.length <= 2 * MOST_CREASES) {
            addEdges(outline, space, ends, 0);
        }
    }

    private void addEdges(IntList line, Surface surface, int[] ends, int colour) {
        for (int at = 0; at < ends.length; at++) {
            addPoint(line, surface.mesh().coordinates(), 3 * ends[at], at % 2 == 0 ? MOVE : colour);
        }
    }

    void colourWall(double[] field, ColourBar bar) {
        wallColours = bar.colours();
        for (int at = 0; at < wall.nodes().size(); at++) {
            looks[5 * at + 3] =
                    (int) Math.round(255 * bar.fraction(field[wall.nodes().get(at).vertex]));
        }
    }

    /** Takes the lines of a {@link Tracer}. */
    void addStreamlines(List<double[]> lines, ColourBar bar) {
        lineColours = bar.colours();
        for (double[] line : lines) {
            for (int at = 0; at < line.length; at += 4) {
                int band = Math.min(lineColours.size() - 1, (int) (bar.fraction(line[at + 3]) * lineColours.size()));
                addPoint(streamlines, line, at, at == 0 ? MOVE : band);
            }
        }
    }

    private void addPoint(IntList line, double[] coordinates, int at, int colour) {
        for (int axis = 0; axis < 3; axis++) {
            line.add(inSteps(coordinates[at + axis], axis));
        }
        line.add(colour);
    }

    private int inSteps(double coordinate, int axis) {
        return (int) Math.round((coordinate - bounds.min(axis) - bounds.extent(axis) / 2) / bounds.diagonal() * STEPS);
    }

    /** Writes a hidden element for the script. Arrays are little-endian, in Base64. */
    void write(Markup out) {
        out.open("div", "model")
                .set("hidden", "")
                .set("data-points", packed(points, Short.BYTES))
                .set("data-looks", packed(looks, Byte.BYTES))
                .set("data-triangles", packed(triangles, Short.BYTES))
                .set("data-outline", packed(outline.toArray(), Short.BYTES))
                .set("data-rims", packed(rims.toArray(), Short.BYTES))
                .set("data-streamlines", packed(streamlines.toArray(), Short.BYTES))
                .set("data-paints", String.join(" ", paints))
                .set("data-wall-colours", String.join(" ", wallColours))
                .set("data-line-colours", String.join(" ", lineColours));
        for (Label label : labels) {
            out.open("span")
                    .set("data-colour", label.colour())
                    .set("data-place", spaced(label.place()))
                    .set("data-normal", spaced(label.normal()))
                    .text(label.name())
                    .close();
        }
        out.close();
    }

    private static String spaced(List<Integer> numbers) {
        return numbers.stream().map(String::valueOf).collect(Collectors.joining(" "));
    }

    private static String packed(int[] values, int bytesEach) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * bytesEach).order(ByteOrder.LITTLE_ENDIAN);
        for (int value : values) {
            if (bytesEach == Byte.BYTES) {
                bytes.put((byte) value);
            } else {
                bytes.putShort((short) value);
            }
        }
        return Base64.getEncoder().encodeToString(bytes.array());
    }
}
