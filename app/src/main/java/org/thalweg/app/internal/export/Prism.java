package org.thalweg.app.internal.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.locationtech.jts.triangulate.polygon.ConstrainedDelaunayTriangulator;
import org.locationtech.jts.triangulate.tri.Tri;
import org.thalweg.mesh.internal.SimplexMesh;

/** Extrudes a 2D shape. The prism stands on z = 0 and is in the mesh's units. */
public final class Prism {
    /** Half the side of the square that is cut out where the outline touches itself, in steps of the grid. */
    private static final double NOTCH = 16;

    /** By so many steps the channel is widened, or rounding would leave a film where it runs along the plate's edge. */
    private static final double CLEARANCE = 2;

    private static final PrecisionModel WHOLE_STEPS = new PrecisionModel(1);

    private final double step;
    private final List<Facet> facets = new ArrayList<>();

    private Prism(double step) {
        this.step = step;
    }

    public static Stl of(SimplexMesh planar, double height) {
        FloatGrid grid = FloatGrid.around(planar.bounds(), 2);
        return extrude(GeometryPrecisionReducer.reduce(new Profile(planar).region(grid), WHOLE_STEPS), height, grid);
    }

    /** What the fluid leaves of the plate. */
    public static Stl between(SimplexMesh plate, SimplexMesh fluid, double height) {
        FloatGrid grid = FloatGrid.around(fluid.bounds(), 2).reaching(plate.bounds(), 0);
        var sharp = new BufferParameters();
        sharp.setJoinStyle(BufferParameters.JOIN_MITRE);
        Geometry channel = BufferOp.bufferOp(new Profile(fluid).region(grid), CLEARANCE, sharp);
        return extrude(difference(new Profile(plate).region(grid), channel), height, grid);
    }

    private static Stl extrude(Geometry region, double height, FloatGrid grid) {
        if (!((float) height > 0 && Float.isFinite((float) height))) {
            throw new IllegalArgumentException("an STL file cannot hold a height of " + height);
        }
        var prism = new Prism(grid.step());
        Geometry base = withoutPinches(region);
        if (!base.isEmpty()) {
            for (Tri triangle : new ConstrainedDelaunayTriangulator(base).getTriangles()) {
                prism.addLids(triangle, height);
            }
            ringsOf(base).forEach(ring -> prism.addWall(ring, height));
        }
        return new Stl(prism.facets, grid);
    }

    private static Geometry difference(Geometry region, Geometry removed) {
        var difference = new OverlayNG(region, removed, WHOLE_STEPS, OverlayNG.DIFFERENCE);
        difference.setStrictMode(true); // areas only
        return difference.getResult();
    }

    /** Four walls would meet above a point where the outline touches itself. No fluid passes there, so it is cut. */
    private static Geometry withoutPinches(Geometry region) {
        Geometry opened = region;
        double notch = NOTCH;
        for (Set<Coordinate> pinches = pinchesOf(opened); !pinches.isEmpty(); pinches = pinchesOf(opened)) {
            List<Geometry> squares = new ArrayList<>();
            for (Coordinate pinch : pinches) {
                var square = new Envelope(pinch);
                square.expandBy(notch);
                squares.add(region.getFactory().toGeometry(square));
            }
            opened = difference(
                    opened, region.getFactory().buildGeometry(squares).union());
            notch *= 2;
        }
        return opened;
    }

    private static Set<Coordinate> pinchesOf(Geometry region) {
        Set<Coordinate> seen = new TreeSet<>(), pinches = new TreeSet<>();
        for (Coordinate[] ring : ringsOf(region)) {
            Arrays.stream(ring).skip(1).filter(point -> !seen.add(point)).forEach(pinches::add);
        }
        return pinches;
    }

    /** Closed rings with the region on their right. */
    private static List<Coordinate[]> ringsOf(Geometry region) {
        List<Coordinate[]> rings = new ArrayList<>();
        for (Object ring : LinearComponentExtracter.getLines(region.norm())) {
            rings.add(((LineString) ring).getCoordinates());
        }
        return rings;
    }

    private void addLids(Tri triangle, double height) {
        Coordinate a = triangle.getCoordinate(0), b = triangle.getCoordinate(1), c = triangle.getCoordinate(2);
        double clockwiseZ = Orientation.index(a, b, c) == Orientation.CLOCKWISE ? 0 : height;
        facets.add(new Facet(at(a, clockwiseZ), at(b, clockwiseZ), at(c, clockwiseZ)));
        facets.add(new Facet(at(a, height - clockwiseZ), at(c, height - clockwiseZ), at(b, height - clockwiseZ)));
    }

    private void addWall(Coordinate[] ring, double height) {
        for (int point = 1; point < ring.length; point++) {
            Coordinate from = ring[point], to = ring[point - 1];
            facets.add(new Facet(at(from, 0), at(to, 0), at(to, height)));
            facets.add(new Facet(at(from, 0), at(to, height), at(from, height)));
        }
    }

    private Point at(Coordinate point, double z) {
        return new Point(point.x * step, point.y * step, z);
    }
}
