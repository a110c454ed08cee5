package org.thalweg.physics.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.field.VectorField;

/** The velocity of developed flow through a port that is straight in 2D, or flat in 3D. */
public final class DevelopedProfile {
    /** How far, as a part of its width, a port may depart from one straight piece; allows for rounded coordinates. */
    private static final double STRAIGHTNESS = 1e-3;

    /** Below this half width, in thicknesses of the drag's boundary layer, the profile is a parabola to seven digits. */
    private static final double NARROW = 1e-3;

    private DevelopedProfile() {}

    /**
     * The velocity that a port of the problem would have if it were given this outward flow rate: that of a long duct
     * with the port's cross-section, flattened by any drag. Where the rim lies on a slip boundary, the duct is mirrored.
     */
    public static VectorField of(SimplexMesh mesh, FlowProblem problem, String name, double outward) {
        var parts = new BoundaryParts(mesh, problem);
        List<int[]> facets = parts.facetsOf(mesh);
        int part = parts.indexOf(name);
        Boundary port = parts.boundaries().get(part);
        int[] slipFacets = IntStream.range(0, facets.size())
                .filter(other -> isSmooth(parts.boundaries().get(other).condition()))
                .flatMap(other -> Arrays.stream(facets.get(other)))
                .toArray();
        if (mesh.dim() == 2) {
            var slips = new BitSet();
            verticesOf(mesh, slipFacets).forEach(slips::set);
            return inPlane(mesh, problem, port, facets.get(part), outward, slips::get);
        }
        var flat = new FlatPort(mesh, facets.get(part));
        if (!flat.isOnePieceWithin(STRAIGHTNESS)) {
            throw notOnePiece(port, "flat");
        }
        return flat.profile(slipFacets, problem.drag() / problem.fluid().viscosity(), outward);
    }

    private static boolean isSmooth(Condition condition) {
        return condition instanceof Condition.Slip || condition instanceof Condition.Periodic;
    }

    private static IllPosedException notOnePiece(Boundary port, String even) {
        return new IllPosedException(port.description() + " has a flow rate, but is not one " + even
                + " piece, so it has no developed profile; name each " + even
                + " piece on its own, or prescribe its velocity or its pressure");
    }

    private static IntStream verticesOf(SimplexMesh mesh, int[] facets) {
        return Arrays.stream(facets)
                .flatMap(
                        facet -> Arrays.stream(mesh.facets().vertices(), facet * mesh.dim(), (facet + 1) * mesh.dim()));
    }

    private static VectorField inPlane(
            SimplexMesh mesh,
            FlowProblem problem,
            Boundary boundary,
            int[] facets,
            double outward,
            IntPredicate slips) {
        double[] x = mesh.coordinates(), normal = new double[2], ofFacet = new double[2];
        for (int facet : facets) {
            Vectors.addScaled(mesh.fillFacetNormal(facet, ofFacet), ofFacet, normal);
        }
        double width = Vectors.norm(normal);
        Vectors.scale(1 / width, normal);
        int[] vertices = verticesOf(mesh, facets).sorted().distinct().toArray();
        int first = vertices[0], last = first;
        double[] origin = {x[2 * first], x[2 * first + 1]};
        double from = 0, to = 0, bulge = 0;
        for (int vertex : vertices) {
            double dx = x[2 * vertex] - origin[0], dy = x[2 * vertex + 1] - origin[1];
            double along = dy * normal[0] - dx * normal[1];
            bulge = Math.max(bulge, Math.abs(dx * normal[0] + dy * normal[1]));
            if (along < from) {
                from = along;
                first = vertex;
            } else if (along > to) {
                to = along;
                last = vertex;
            }
        }
        if (!(bulge <= STRAIGHTNESS * width && Math.abs(to - from - width) <= STRAIGHTNESS * width)) {
            throw notOnePiece(boundary, "straight");
        }
        // The port reaches from s = low to s = high, in a channel with walls at -1 and 1.
        double low = slips.test(first) ? 0 : -1, high = slips.test(last) ? 0 : 1, start = from;
        double layers = width
                / (high - low)
                * Math.sqrt(problem.drag() / problem.fluid().viscosity());
        return VectorField.steady((point, time, out) -> {
            double along = (point[1] - origin[1]) * normal[0] - (point[0] - origin[0]) * normal[1];
            double s = low + (high - low) * (along - start) / width;
            double speed = outward / width * (low == high ? 1 : overMean(s, layers));
            out[0] = speed * normal[0];
            out[1] = speed * normal[1];
        });
    }

    /** {@code 1 - cosh(k s) / cosh(k)} over its mean, in a form that neither overflows nor cancels. */
    private static double overMean(double s, double k) {
        if (k < NARROW) {
            return 1.5 * (1 - s * s);
        }
        double profile = Math.expm1(-k * (1 + s)) * Math.expm1(-k * (1 - s)) / (1 + Math.exp(-2 * k));
        return profile / (1 - Math.tanh(k) / k);
    }
}
