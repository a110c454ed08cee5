package org.thalweg.adapt.internal.remesh.tetrahedron;

import static org.thalweg.adapt.internal.remesh.tetrahedron.Elements.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.thalweg.adapt.internal.remesh.surface.Features;
import org.thalweg.adapt.internal.remesh.surface.Ridge;
import org.thalweg.adapt.internal.remesh.surface.Sheet;
import org.thalweg.adapt.internal.remesh.surface.Vec;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.IntList;

/**
 * What the sheets and ridges ask of the operations: where a vertex belongs, how long an edge may be, and which changes
 * would spoil the shape. Where a method takes an edge, both ends may be the same vertex.
 */
final class Surfaces {
    /** The angle by which the geometry turns along an edge of unit length, at most. */
    private static final double TURN_PER_EDGE = Math.toRadians(20);

    private final Vertices vertices;
    private final Elements triangles;
    private final Elements segments;
    private final List<Sheet> sheets;
    private final List<Ridge> ridges;
    private final double[] bending = new double[6];
    private final IntList around = new IntList();
    private final List<Vec> before = new ArrayList<>();
    private final List<Vec> after = new ArrayList<>();

    Surfaces(Vertices vertices, Elements triangles, Elements segments, Features features) {
        this.vertices = vertices;
        this.triangles = triangles;
        this.segments = segments;
        this.sheets = features.sheets();
        this.ridges = features.ridges();
    }

    Sheet sheet(int triangle) {
        return sheets.get(triangles.label(triangle));
    }

    Ridge ridge(int segment) {
        return ridges.get(segments.label(segment));
    }

    boolean isOnBoundary(int vertex) {
        for (int i = 0; i < triangles.degree(vertex); i++) {
            if (sheet(triangles.at(vertex, i)).isBoundary()) {
                return true;
            }
        }
        return false;
    }

    /** Whether an edge is on a curved face of the geometry. */
    boolean isChord(int a, int b) {
        for (int i = 0; i < triangles.degree(a); i++) {
            Sheet sheet = sheet(triangles.at(a, i));
            if (sheet.isGiven() && !sheet.isPlane() && triangles.has(triangles.at(a, i), b)) {
                return true;
            }
        }
        return false;
    }

    Vec area(int triangle) {
        return areaWith(triangle, NONE, NONE);
    }

    private Vec areaWith(int triangle, int vertex, int by) {
        int a = triangles.vertex(triangle, 0), b = triangles.vertex(triangle, 1), c = triangles.vertex(triangle, 2);
        return Vec.area(
                vertices.point(a == vertex ? by : a),
                vertices.point(b == vertex ? by : b),
                vertices.point(c == vertex ? by : c));
    }

    /** The sum of the area vectors of the triangles at an edge within a sheet. */
    Vec areaAround(int a, int b) {
        Vec sum = Vec.ZERO;
        for (int i = 0; i < triangles.degree(a); i++) {
            if (triangles.has(triangles.at(a, i), b)) {
                sum = sum.plus(area(triangles.at(a, i)));
            }
        }
        return sum;
    }

    /** The direction of the ridge through a vertex. */
    Vec tangent(int vertex) {
        return vertices.point(along(vertex, 1))
                .minus(vertices.point(along(vertex, 0)))
                .unit();
    }

    private int along(int vertex, int index) {
        int segment = segments.at(vertex, index);
        return segments.vertex(segment, 0) + segments.vertex(segment, 1) - vertex;
    }

    /** Puts a point on the ridge or the sheet of an edge, if it has one. */
    Vec project(int a, int b, Vec point) {
        int segment = segments.find(a, b);
        if (segment != NONE) {
            return ridge(segment).project(point);
        }
        int triangle = triangles.find(a, b);
        return triangle == NONE ? point : sheet(triangle).project(point, areaAround(a, b));
    }

    /** Where a vertex would be on the lasting geometry; its own place if it is on none that is curved. */
    Vec onGeometry(int vertex) {
        Vec point = vertices.point(vertex);
        for (int i = 0; i < segments.degree(vertex); i++) {
            if (ridge(segments.at(vertex, i)).isGiven()) {
                return ridge(segments.at(vertex, i)).project(point);
            }
        }
        for (int i = 0; i < triangles.degree(vertex); i++) {
            Sheet sheet = sheet(triangles.at(vertex, i));
            if (sheet.isGiven() && !sheet.isPlane()) {
                return sheet.project(point);
            }
        }
        return point;
    }

    /**
     * Refines the metric of a vertex to the curvature of the geometry at an edge. The mesh's own surfaces have no say:
     * their noise would call for small cells, which would then preserve it.
     */
    void limitByCurvature(int vertex, int a, int b) {
        triangles.findAll(a, b, around);
        for (int i = 0; i < around.size(); i++) {
            Sheet sheet = sheet(around.get(i));
            if (sheet.isGiven() && !sheet.isPlane() && isFirstOfSheet(i)) {
                sheet.addBending(vertices.point(vertex), bending);
                applyBending(vertex);
            }
        }
        segments.findAll(a, b, around);
        for (int i = 0; i < around.size(); i++) {
            Ridge ridge = ridge(around.get(i));
            if (ridge.isGiven() && !ridge.isStraight()) {
                ridge.addBending(vertices.point(vertex), bending);
                applyBending(vertex);
            }
        }
    }

    private void applyBending(int vertex) {
        Vectors.scale(1 / (TURN_PER_EDGE * TURN_PER_EDGE), bending);
        vertices.refine(vertex, bending);
        Arrays.fill(bending, 0);
    }

    private boolean isFirstOfSheet(int index) {
        for (int i = 0; i < index; i++) {
            if (triangles.label(around.get(i)) == triangles.label(around.get(index))) {
                return false;
            }
        }
        return true;
    }

    /**
     * Whether the sheets at a vertex stay smooth if another stands in for it: no triangle may tilt from the mean of those
     * around by more than a given angle, unless one did so before.
     */
    boolean staySmooth(int vertex, int by, double leastCosine) {
        triangles.findAll(vertex, vertex, around);
        for (int first = 0; first < around.size(); first++) {
            if (!sheet(around.get(first)).isPlane() && isFirstOfSheet(first)) {
                before.clear();
                after.clear();
                for (int i = first; i < around.size(); i++) {
                    int triangle = around.get(i);
                    if (triangles.label(triangle) == triangles.label(around.get(first))) {
                        before.add(area(triangle));
                        if (!triangles.has(triangle, by)) {
                            after.add(areaWith(triangle, vertex, by));
                        }
                    }
                }
                if (!isNoRougher(vertex, leastCosine)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The same for turning the edge between the triangles {@code abc} and {@code abd} into {@code cd}. */
    boolean staySmooth(int abc, int abd, int a, int b, int c, int d, double leastCosine) {
        before.clear();
        before.add(area(abc));
        before.add(area(abd));
        after.clear();
        after.add(areaWith(abc, b, d));
        after.add(areaWith(abd, a, c));
        return isNoRougher(a, leastCosine);
    }

    /** Triangles that the metric wants thin along a cylinder's axis are bound to tilt, so its angles may count instead. */
    private boolean isNoRougher(int vertex, double leastCosine) {
        Vec sum = Vec.ZERO;
        for (Vec area : before) {
            sum = sum.plus(area);
        }
        Vec mean = sum;
        ToDoubleFunction<Vec> inSpace = area -> area.dot(mean) / Math.sqrt(area.dot(area) * mean.dot(mean));
        double tilt = least(after, inSpace);
        if (tilt >= leastCosine || (tilt > 0 && tilt >= least(before, inSpace))) {
            return true;
        }
        Vec raised = raise(vertex, mean);
        ToDoubleFunction<Vec> inMetric =
                area -> area.dot(raised) / Math.sqrt(area.dot(raise(vertex, area)) * mean.dot(raised));
        return tilt > 0 && least(after, inMetric) >= leastCosine;
    }

    /** A multiple of the inverse metric times a normal. */
    private Vec raise(int vertex, Vec normal) {
        Vec x = vertices.lower(vertex, new Vec(1, 0, 0)), y = vertices.lower(vertex, new Vec(0, 1, 0));
        Vec z = vertices.lower(vertex, new Vec(0, 0, 1));
        return y.cross(z).times(normal.x()).plus(normal.y(), z.cross(x)).plus(normal.z(), x.cross(y));
    }

    private static double least(List<Vec> areas, ToDoubleFunction<Vec> cosine) {
        double least = 1;
        for (Vec area : areas) {
            least = Math.min(least, cosine.applyAsDouble(area));
        }
        return least;
    }
}
