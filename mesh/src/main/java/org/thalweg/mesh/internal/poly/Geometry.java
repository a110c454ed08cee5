package org.thalweg.mesh.internal.poly;

import java.util.Arrays;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;

/**
 * Measures, centroids and normals. Each is summed from differences to one of the element's own vertices, so that small
 * elements far from the origin keep their digits. A face in 3D is the fan of triangles about the mean of its vertices.
 * Its area is the length of that fan's vector area, so the faces of a cell add up to zero even where they are warped.
 */
final class Geometry {
    final double[] coordinates;
    final double[] faceAreas;
    final double[] faceCentroids;
    final double[] faceNormals;
    final double[] cellVolumes;
    final double[] cellCentroids;
    /** The largest coordinate in size, which sets the size of rounding errors. */
    final double reach;

    private final int dim;
    private final Topology topology;
    private final Adjacency rings;

    Geometry(Topology topology, double[] coordinates) {
        this.dim = topology.dim;
        this.topology = topology;
        this.rings = topology.faceToVertices;
        this.coordinates = coordinates;
        this.reach = Vectors.maxAbs(coordinates);
        this.faceAreas = new double[rings.rowCount()];
        this.faceCentroids = new double[faceAreas.length * dim];
        this.faceNormals = new double[faceAreas.length * dim];
        this.cellVolumes = new double[topology.cellToFaces.rowCount()];
        this.cellCentroids = new double[cellVolumes.length * dim];
        var fan = new Fan(coordinates, rings);
        for (int face = 0; face < faceAreas.length; face++) {
            if (dim == 2) {
                measureSegment(face);
            } else {
                measurePolygon(face, fan);
            }
        }
        for (int cell = 0; cell < cellVolumes.length; cell++) {
            measureCell(cell, fan);
        }
    }

    private void measureSegment(int face) {
        int from = 2 * rings.target(2 * face), to = 2 * rings.target(2 * face + 1);
        double dx = coordinates[to] - coordinates[from], dy = coordinates[to + 1] - coordinates[from + 1];
        faceAreas[face] = Math.sqrt(dx * dx + dy * dy);
        faceNormals[2 * face] = dy / faceAreas[face];
        faceNormals[2 * face + 1] = -dx / faceAreas[face];
        faceCentroids[2 * face] = coordinates[from] + dx / 2;
        faceCentroids[2 * face + 1] = coordinates[from + 1] + dy / 2;
    }

    private void measurePolygon(int face, Fan fan) {
        int origin = rings.target(rings.start(face)), out = 3 * face;
        fan.open(face, origin);
        for (int at = rings.start(face); at < rings.end(face); at++) {
            fan.select(at);
            for (int axis = 0; axis < 3; axis++) {
                faceNormals[out + axis] += fan.area[axis];
            }
        }
        double area = Math.sqrt(Vectors.dot(faceNormals, out, faceNormals, out, 3));
        faceAreas[face] = area;
        for (int axis = 0; axis < 3; axis++) {
            faceNormals[out + axis] /= area;
        }
        for (int at = rings.start(face); at < rings.end(face); at++) {
            fan.select(at);
            double share = Vectors.dot(fan.area, 0, faceNormals, out, 3) / area;
            for (int axis = 0; axis < 3; axis++) {
                faceCentroids[out + axis] += share * fan.cornerSum[axis] / 3;
            }
        }
        for (int axis = 0; axis < 3; axis++) {
            faceCentroids[out + axis] += coordinates[3 * origin + axis];
        }
    }

    /** Sums the cones from one vertex over all faces. */
    private void measureCell(int cell, Fan fan) {
        Adjacency faces = topology.cellToFaces;
        int origin = rings.target(rings.start(faces.target(faces.start(cell))));
        for (int index = faces.start(cell); index < faces.end(cell); index++) {
            int face = faces.target(index), sign = topology.faceSign(cell, face);
            if (dim == 2) {
                addTriangle(cell, origin, face, sign);
            } else {
                addPyramid(cell, origin, face, sign, fan);
            }
        }
        for (int axis = 0; axis < dim; axis++) {
            double offset = cellCentroids[cell * dim + axis] / ((dim + 1) * cellVolumes[cell]);
            cellCentroids[cell * dim + axis] = coordinates[origin * dim + axis] + offset;
        }
    }

    private void addTriangle(int cell, int origin, int face, int sign) {
        double[] x = coordinates;
        int o = 2 * origin, a = 2 * rings.target(2 * face), b = 2 * rings.target(2 * face + 1);
        double ax = x[a] - x[o], ay = x[a + 1] - x[o + 1], bx = x[b] - x[o], by = x[b + 1] - x[o + 1];
        double area = sign * (ax * by - ay * bx) / 2;
        cellVolumes[cell] += area;
        cellCentroids[2 * cell] += area * (ax + bx);
        cellCentroids[2 * cell + 1] += area * (ay + by);
    }

    private void addPyramid(int cell, int origin, int face, int sign, Fan fan) {
        fan.open(face, origin);
        for (int at = rings.start(face); at < rings.end(face); at++) {
            fan.select(at);
            double volume = sign * Vectors.dot(fan.area, fan.hub) / 3;
            cellVolumes[cell] += volume;
            for (int axis = 0; axis < 3; axis++) {
                cellCentroids[3 * cell + axis] += volume * fan.cornerSum[axis];
            }
        }
    }

    /** How far a point lies in front of a face's plane. */
    double heightOver(int face, double[] points, int point) {
        double height = 0;
        for (int axis = 0; axis < dim; axis++) {
            height += faceNormals[face * dim + axis] * (points[point * dim + axis] - faceCentroids[face * dim + axis]);
        }
        return height;
    }

    /** How far a cell's centroid lies behind one of its faces. */
    double depth(int cell, int face) {
        return -topology.faceSign(cell, face) * heightOver(face, cellCentroids, cell);
    }

    /** The largest distance of a face's vertices from their mean. */
    double radius(int face) {
        int start = rings.start(face), end = rings.end(face);
        double largest = 0;
        for (int at = start; at < end; at++) {
            double squared = 0;
            for (int axis = 0; axis < dim; axis++) {
                double sum = 0;
                for (int other = start; other < end; other++) {
                    sum += coordinates[rings.target(other) * dim + axis] - coordinates[rings.target(at) * dim + axis];
                }
                squared += sum * sum;
            }
            largest = Math.max(largest, squared);
        }
        return Math.sqrt(largest) / (end - start);
    }

    /** The largest distance of a face's vertices from their mean plane. */
    double bulge(int face) {
        int count = rings.end(face) - rings.start(face);
        if (count <= 3) {
            return 0;
        }
        double low = Double.POSITIVE_INFINITY, high = Double.NEGATIVE_INFINITY, mean = 0;
        for (int at = rings.start(face); at < rings.end(face); at++) {
            double height = heightOver(face, coordinates, rings.target(at));
            low = Math.min(low, height);
            high = Math.max(high, height);
            mean += height / count;
        }
        return Math.max(high - mean, mean - low);
    }

    /** The triangles of one face in 3D, with positions counted from a vertex. */
    private static final class Fan {
        final double[] hub = new double[3];
        /** The vector area of the selected triangle. */
        final double[] area = new double[3];
        /** The sum of the selected triangle's corners. */
        final double[] cornerSum = new double[3];

        private final double[] x;
        private final Adjacency rings;
        private int face;
        private int origin;

        Fan(double[] x, Adjacency rings) {
            this.x = x;
            this.rings = rings;
        }

        void open(int face, int originVertex) {
            this.face = face;
            this.origin = 3 * originVertex;
            Arrays.fill(hub, 0);
            for (int axis = 0; axis < 3; axis++) {
                for (int at = rings.start(face); at < rings.end(face); at++) {
                    hub[axis] += x[3 * rings.target(at) + axis] - x[origin + axis];
                }
                hub[axis] /= rings.end(face) - rings.start(face);
            }
        }

        /** Selects the triangle on the edge that leaves a corner. */
        void select(int at) {
            int a = 3 * rings.target(at), b = 3 * rings.target(Shells.next(rings, face, at));
            double ax = x[a] - x[origin] - hub[0];
            double ay = x[a + 1] - x[origin + 1] - hub[1];
            double az = x[a + 2] - x[origin + 2] - hub[2];
            double ex = x[b] - x[a], ey = x[b + 1] - x[a + 1], ez = x[b + 2] - x[a + 2];
            area[0] = (ay * ez - az * ey) / 2;
            area[1] = (az * ex - ax * ez) / 2;
            area[2] = (ax * ey - ay * ex) / 2;
            cornerSum[0] = 3 * hub[0] + 2 * ax + ex;
            cornerSum[1] = 3 * hub[1] + 2 * ay + ey;
            cornerSum[2] = 3 * hub[2] + 2 * az + ez;
        }
    }
}
