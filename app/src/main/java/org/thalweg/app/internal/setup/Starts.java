package org.thalweg.app.internal.setup;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.thalweg.app.internal.casefile.design.Strategy;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Mistakes;
import org.thalweg.app.internal.setup.room.Plane;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.generate.PolygonMesher;
import org.thalweg.mesh.internal.io.MeshFiles;
import org.thalweg.mesh.internal.search.Nearest;
import org.thalweg.mesh.internal.search.PointLocator;
import org.thalweg.optimization.internal.search.Start;
import org.thalweg.physics.internal.field.ScalarField;

/** Turns {@code design.start} into a shape, and refuses one that puts no fluid in the domain. */
final class Starts {
    /** Along each axis, in 2D and in 3D. */
    private static final int SAMPLES = 200, SAMPLES_3D = 80;

    private Starts() {}

    static Start of(Located<Strategy.Beginning> given, SimplexMesh domain, Mistakes mistakes) {
        Strategy.Beginning beginning = given.value();
        if (beginning instanceof Strategy.BuiltIn builtIn) {
            return builtIn.start();
        }
        if (beginning instanceof Strategy.LevelSet levelSet) {
            if (!isNegativeSomewhere(levelSet.field(), domain)) {
                mistakes.add(
                        given.origin(),
                        "is negative nowhere in the domain, so there is no fluid to start from. Check its sign and its units.");
            }
            return Start.inside(levelSet.field());
        }
        try {
            SimplexMesh fluid = beginning instanceof Strategy.Polygon polygon
                    ? PolygonMesher.mesh(polygon.fluid().cornersXY(), List.of(), List.of())
                    : MeshFiles.read(((Strategy.Result) beginning).file());
            if (fluid.dim() != domain.dim()) {
                mistakes.add(
                        given.origin(),
                        "this mesh is " + fluid.dim() + "D. Name the fluid.msh of an earlier design in " + domain.dim()
                                + "D.");
            } else if (!overlap(fluid, domain)) {
                mistakes.add(
                        given.origin(),
                        "reaches from " + SetUp.extentOf(fluid) + ", and misses the domain, which reaches from "
                                + SetUp.extentOf(domain) + ". Check its units.");
            }
            return beginning instanceof Strategy.Polygon
                    ? Start.inside(signedDistance(Plane.area(fluid, cell -> true)))
                    : Start.like(fluid);
        } catch (MeshException refusal) {
            mistakes.add(given.origin(), String.valueOf(refusal.getMessage()));
            return Start.AUTO;
        }
    }

    private static ScalarField signedDistance(Geometry area) {
        var inside = new IndexedPointInAreaLocator(area);
        var outline = new IndexedFacetDistance(area);
        return (point, time) -> {
            var place = new Coordinate(point[0], point[1]);
            double distance = outline.distance(area.getFactory().createPoint(place));
            return inside.locate(place) == Location.INTERIOR ? -distance : distance;
        };
    }

    private static boolean overlap(SimplexMesh fluid, SimplexMesh domain) {
        if (domain.dim() == 2) {
            return Plane.area(fluid, cell -> true).intersects(Plane.area(domain, cell -> true));
        }
        Predicate<double[]> inDomain = insideOf(domain);
        return IntStream.range(0, fluid.vertexCount())
                        .mapToObj(vertex -> Arrays.copyOfRange(fluid.coordinates(), 3 * vertex, 3 * vertex + 3))
                        .anyMatch(inDomain)
                || samples(domain).filter(insideOf(fluid)).anyMatch(inDomain);
    }

    private static boolean isNegativeSomewhere(ScalarField levelSet, SimplexMesh domain) {
        return samples(domain).filter(insideOf(domain)).anyMatch(point -> levelSet.at(point, 0) < 0);
    }

    private static Predicate<double[]> insideOf(SimplexMesh mesh) {
        var locator = new PointLocator(mesh);
        Nearest found = locator.newQuery();
        return point -> {
            locator.findNearest(point, 0, found);
            return found.distance() == 0;
        };
    }

    /** A lattice in the box around the mesh. */
    private static Stream<double[]> samples(SimplexMesh mesh) {
        int dim = mesh.dim(), along = dim == 2 ? SAMPLES : SAMPLES_3D;
        Bounds bounds = mesh.bounds();
        return IntStream.range(0, (int) Math.pow(along, dim)).mapToObj(sample -> {
            double[] point = new double[dim];
            for (int axis = 0, rest = sample; axis < dim; axis++, rest /= along) {
                point[axis] = bounds.min(axis) + bounds.extent(axis) * (rest % along + 0.5) / along;
            }
            return point;
        });
    }
}
