package org.thalweg.app.internal.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.SimplexMesh;

/**
 * The watertight surface of a body of tetrahedra.
 *
 * <p>Where the body touches itself along an edge or at a vertex, where it ends in a knife edge, or where rounding spoils its surface, the vertices are
 * notched: each cell loses the corner at such a vertex, by a plane cut near it. That removes a regular neighbourhood of the
 * bad places, so what is left is a manifold. Nothing moves, so it cannot come to cross itself.
 */
final class Skin {
    /** The share of each edge that goes with a notched vertex. Less would leave facets that meshers dislike. */
    private static final double NOTCH = 1.0 / 32;

    private final SimplexMesh mesh;
    private final FloatGrid grid;
    private final BitSet notched;
    private final List<Facet> facets = new ArrayList<>();

    /** For each point, a vertex that can still be notched to be rid of it. */
    private final Map<Point, Integer> sources = new HashMap<>();

    /**
     * More of the body, outside the mesh and with facets of its own.
     *
     * @param labels of the mesh's boundary facets that lie against it
     * @param outside the rest of its surface
     */
    record Backing(Set<Integer> labels, List<Facet> outside) {
        static final Backing NONE = new Backing(Set.of(), List.of());
    }

    private Skin(SimplexMesh mesh, FloatGrid grid, BitSet notched) {
        this.mesh = mesh;
        this.grid = grid;
        this.notched = notched;
    }

    /** Throws a {@link MeshException} if a flaw lies in the backing, where no notch helps. */
    static List<Facet> of(SimplexMesh mesh, IntPredicate inBody, Backing backing, FloatGrid grid) {
        var notched = new BitSet();
        while (true) {
            var skin = new Skin(mesh, grid, notched);
            skin.addBoundary(inBody, backing.labels());
            skin.addInside(inBody);
            List<Facet> facets = Seam.join(skin.facets, backing.outside(), grid);
            Set<Point> flaws = Flaws.of(facets);
            if (flaws.isEmpty()) {
                return facets;
            }
            int before = notched.cardinality();
            flaws.forEach(point -> {
                Integer vertex = skin.sources.get(point);
                if (vertex != null) {
                    notched.set(vertex);
                }
            });
            if (notched.cardinality() == before) {
                throw new MeshException("its surface cannot be closed where it meets the kept solid");
            }
        }
    }

    private void addBoundary(IntPredicate inBody, Set<Integer> backed) {
        for (int facet = 0; facet < mesh.facetCount(); facet++) {
            if (mesh.isBoundaryFacet(facet)) {
                int[] side = Arrays.copyOfRange(mesh.facets().vertices(), 3 * facet, 3 * facet + 3);
                int[] inward = {side[0], side[2], side[1]};
                int label = mesh.facets().labels()[facet];
                boolean isBody = inBody.test(mesh.cellOfFacet(facet));
                if (backed.contains(label)) {
                    // The backing shows wherever the body does not cover it.
                    addPart(inward, true, label);
                    if (!isBody) {
                        addPart(inward, false, label);
                    }
                } else if (isBody) {
                    addPart(side, false, label);
                }
            }
        }
    }

    private void addInside(IntPredicate inBody) {
        int[] side = new int[3];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            if (inBody.test(cell)) {
                boolean isCut = false;
                for (int corner = 0; corner < 4; corner++) {
                    int other = mesh.cellNeighbours()[4 * cell + corner];
                    if (other >= 0 && !inBody.test(other)) {
                        mesh.fillSide(cell, corner, side, 0);
                        addPart(side, false, Facet.NO_LABEL);
                    }
                    isCut |= notched.get(mesh.cellToVertices()[4 * cell + corner]);
                }
                if (isCut) {
                    addCut(cell);
                }
            }
        }
    }

    /** Adds the part of a triangle that lies in the notches, or the rest. */
    private void addPart(int[] side, boolean inNotch, int label) {
        List<Point> polygon = new ArrayList<>();
        for (int corner = 0; corner < 3; corner++) {
            int from = side[corner], to = side[(corner + 1) % 3];
            if (notched.get(from) == inNotch) {
                polygon.add(pointOf(Point.of(mesh.coordinates(), from), from));
            }
            if (notched.get(from) != notched.get(to)) {
                polygon.add(crossing(from, to));
            }
        }
        for (int corner = 2; corner < polygon.size(); corner++) {
            add(polygon.get(0), polygon.get(corner - 1), polygon.get(corner), label);
        }
    }

    /** Adds the face that the notches leave in a cell. Each of its edges crosses one side. */
    private void addCut(int cell) {
        int[] side = new int[3];
        List<Edge> rim = new ArrayList<>();
        for (int opposite = 0; opposite < 4; opposite++) {
            mesh.fillSide(cell, opposite, side, 0);
            Point[] ends = new Point[2];
            for (int corner = 0; corner < 3; corner++) {
                int from = side[corner], to = side[(corner + 1) % 3];
                if (notched.get(from) != notched.get(to)) {
                    ends[notched.get(from) ? 0 : 1] = crossing(from, to);
                }
            }
            if (ends[0] != null) {
                rim.add(new Edge(ends[0], ends[1]));
            }
        }
        rim.forEach(edge -> add(rim.get(0).from(), edge.from(), edge.to(), Facet.NO_LABEL));
    }

    private Point crossing(int one, int other) {
        int lost = notched.get(one) ? one : other, kept = one + other - lost;
        return pointOf(Point.of(mesh.coordinates(), lost).towards(Point.of(mesh.coordinates(), kept), NOTCH), kept);
    }

    private Point pointOf(Point exact, int source) {
        Point point = grid.snap(exact);
        sources.put(point, source);
        return point;
    }

    /** An edge shorter than the grid's step vanishes, and its two facets with it. */
    private void add(Point a, Point b, Point c, int label) {
        if (!a.equals(b) && !b.equals(c) && !c.equals(a)) {
            facets.add(new Facet(a, b, c, label));
        }
    }
}
