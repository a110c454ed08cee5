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
        int[] apexes = new int[cellVolumes.length];
        Adjacency faces = topology.cellToFaces;
        Arrays.setAll(apexes, cell -> rings.target(rings.start(faces.target(faces.start(cell)))));
        var fan = new Fan(coordinates, rings);
        for (int face = 0; face < faceAreas.length; face++) {
            if (dim == 2) {
                measureSegment(face);
            } else {
                measurePolygon(face, fan);
            }
            for (int side = 0; side < 2; side++) {
                addCone(topology.faceToCells[2 * face + side], face, 1 - 2 * side, apexes, fan);
            }
        }
        for (int cell = 0; cell < cellVolumes.length; cell++) {
            for (int axis = 0; axis < dim; axis++) {
                double offset = cellCentroids[cell * dim + axis] / ((dim + 1) * cellVolumes[cell]);
                cellCentroids[cell * dim + axis] = coordinates[apexes[cell] * dim + axis] + offset;
            }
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
        fan.open(face);
        double[] a = fan.area;
        double area = Math.sqrt(a[0] * a[0] + a[1] * a[1] + a[2] * a[2]);
        double nx = a[0] / area, ny = a[1] / area, nz = a[2] / area;
        faceAreas[face] = area;
        for (int axis = 0; axis < 3; axis++) {
            faceNormals[3 * face + axis] = a[axis] / area;
            faceCentroids[3 * face + axis] =
                    coordinates[fan.origin + axis] + (fan.hub[axis] + fan.moment(axis, nx, ny, nz) / (3 * area));
        }
    }

    /** A cell is the sum of the cones from one of its vertices over its faces. */
    private void addCone(int cell, int face, int sign, int[] apexes, Fan fan) {
        if (cell < 0) {
            return;
        }
        if (dim == 2) {
            addTriangle(cell, apexes[cell], face, sign);
        } else {
            addPyramid(cell, apexes[cell], sign, fan);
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

    private void addPyramid(int cell, int apex, int sign, Fan fan) {
        double dx = coordinates[fan.origin] - coordinates[3 * apex] + fan.hub[0];
        double dy = coordinates[fan.origin + 1] - coordinates[3 * apex + 1] + fan.hub[1];
        double dz = coordinates[fan.origin + 2] - coordinates[3 * apex + 2] + fan.hub[2];
        double triple = sign * (fan.area[0] * dx + fan.area[1] * dy + fan.area[2] * dz), third = sign / 3.0;
        cellVolumes[cell] += triple / 3;
        cellCentroids[3 * cell] += triple * dx + third * fan.moment(0, dx, dy, dz);
        cellCentroids[3 * cell + 1] += triple * dy + third * fan.moment(1, dx, dy, dz);
        cellCentroids[3 * cell + 2] += triple * dz + third * fan.moment(2, dx, dy, dz);
    }

    /** How far a point lies in front of a face's plane. */
    double heightOver(int face, double[] points, int point) {
        int f = face * dim, p = point * dim;
        double height = faceNormals[f] * (points[p] - faceCentroids[f])
                + faceNormals[f + 1] * (points[p + 1] - faceCentroids[f + 1]);
        return dim == 2 ? height : height + faceNormals[f + 2] * (points[p + 2] - faceCentroids[f + 2]);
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
            low = height < low ? height : low;
            high = height > high ? height : high;
            mean += height;
        }
        mean /= count;
        return Math.max(high - mean, mean - low);
    }

    /** Sums over the triangles of one face in 3D, which serve the face and both its cells. */
    private static final class Fan {
        /** Where the coordinates of the face's first vertex start. */
        int origin;

        /** The mean of the vertices, counted from the first. */
        final double[] hub = new double[3];

        /** The vector area. */
        final double[] area = new double[3];

        /** The sum of (p + q) a^T by rows, for the triangle with the vector area a and corners p and q from the hub. */
        private final double[] moments = new double[9];

        private final double[] x;
        private final Adjacency rings;

        Fan(double[] x, Adjacency rings) {
            this.x = x;
            this.rings = rings;
        }

        void open(int face) {
            int start = rings.start(face), end = rings.end(face);
            origin = 3 * rings.target(start);
            double ox = x[origin], oy = x[origin + 1], oz = x[origin + 2], hx = 0, hy = 0, hz = 0;
            for (int at = start + 1; at < end; at++) {
                int a = 3 * rings.target(at);
                hx += x[a] - ox;
                hy += x[a + 1] - oy;
                hz += x[a + 2] - oz;
            }
            hub[0] = hx / (end - start);
            hub[1] = hy / (end - start);
            hub[2] = hz / (end - start);
            Arrays.fill(area, 0);
            Arrays.fill(moments, 0);
            for (int at = start, from = rings.target(end - 1); at < end; from = rings.target(at++)) {
                addTriangle(3 * from, 3 * rings.target(at));
            }
        }

        private void addTriangle(int a, int b) {
            double px = x[a] - x[origin] - hub[0];
            double py = x[a + 1] - x[origin + 1] - hub[1];
            double pz = x[a + 2] - x[origin + 2] - hub[2];
            double ex = x[b] - x[a], ey = x[b + 1] - x[a + 1], ez = x[b + 2] - x[a + 2];
            double ax = (py * ez - pz * ey) / 2, ay = (pz * ex - px * ez) / 2, az = (px * ey - py * ex) / 2;
            addRow(0, ax, 2 * px + ex, ax, ay, az);
            addRow(1, ay, 2 * py + ey, ax, ay, az);
            addRow(2, az, 2 * pz + ez, ax, ay, az);
        }

        private void addRow(int axis, double areaAlong, double cornerSum, double ax, double ay, double az) {
            area[axis] += areaAlong;
            moments[3 * axis] += cornerSum * ax;
            moments[3 * axis + 1] += cornerSum * ay;
            moments[3 * axis + 2] += cornerSum * az;
        }

        /** One row of the moments times a vector. */
        double moment(int axis, double vx, double vy, double vz) {
            return moments[3 * axis] * vx + moments[3 * axis + 1] * vy + moments[3 * axis + 2] * vz;
        }
    }
}
