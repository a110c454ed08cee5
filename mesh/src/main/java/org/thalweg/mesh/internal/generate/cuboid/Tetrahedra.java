package org.thalweg.mesh.internal.generate.cuboid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.thalweg.mesh.internal.Simplices;

/** A mesh under construction. Each cell has an owner: the box, a region or a lead. */
final class Tetrahedra {
    final List<Point> points = new ArrayList<>();
    final List<Cell> cells = new ArrayList<>();

    /** Its corners are in no particular order. */
    record Cell(List<Integer> corners, int owner) {
        Cell with(int corner, int replacement) {
            return new Cell(
                    corners.stream()
                            .map(each -> each == corner ? replacement : each)
                            .toList(),
                    owner);
        }
    }

    int add(Point point) {
        points.add(point);
        return points.size() - 1;
    }

    List<Point> pointsOf(List<Integer> vertices) {
        return vertices.stream().map(points::get).toList();
    }

    Point centreOf(Cell cell) {
        return Point.meanOf(pointsOf(cell.corners()));
    }

    double[] coordinates() {
        return coordinatesOf(points);
    }

    static double[] coordinatesOf(List<Point> points) {
        return points.stream()
                .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y(), p.z()))
                .toArray();
    }

    /** Labelled by their owners. */
    Simplices simplices() {
        return new Simplices(
                3,
                cells.stream()
                        .flatMap(cell -> cell.corners().stream())
                        .mapToInt(Integer::intValue)
                        .toArray(),
                cells.stream().mapToInt(Cell::owner).toArray());
    }
}
