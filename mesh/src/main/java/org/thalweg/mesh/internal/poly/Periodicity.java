package org.thalweg.mesh.internal.poly;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.search.PointTree;

/**
 * Which faces, edges and vertices of a mesh are one and the same, because its sides are joined by translations. Each
 * set of images is represented by its lowest number. A face's normal is opposite to its partner's.
 */
public final class Periodicity {
    /** How far a vertex may miss its image, as a share of its face's radius. */
    private static final double MISFIT = 1e-4;

    private final PolyMesh mesh;
    private final int dim;
    private final int[] partners;
    private final int[] vertices;
    private final int[] edges;

    /** Two groups of boundary faces, one a translation of the other. */
    public record Pair(Group side, Group partner) {}

    private Periodicity(PolyMesh mesh) {
        this.mesh = mesh;
        this.dim = mesh.dim();
        this.partners = new int[mesh.faceCount()];
        this.vertices = IntStream.range(0, mesh.vertexCount()).toArray();
        this.edges = dim == 2 ? vertices : IntStream.range(0, mesh.edgeCount()).toArray();
        Arrays.fill(partners, -1);
    }

    public static Periodicity none(PolyMesh mesh) {
        return new Periodicity(mesh);
    }

    /**
     * Joins each pair; one that is named twice, in either order, counts once.
     *
     * @throws MeshException if no translation takes the faces of a side to those of its partner
     */
    public static Periodicity of(PolyMesh mesh, List<Pair> pairs) {
        var periodicity = new Periodicity(mesh);
        pairs.forEach(periodicity::join);
        flatten(periodicity.vertices);
        flatten(periodicity.edges);
        return periodicity;
    }

    /** The face that stands for this one: itself, or its partner. */
    public int face(int face) {
        return partners[face] < 0 ? face : Math.min(face, partners[face]);
    }

    /** The face's image on the other side, or -1. */
    public int partner(int face) {
        return partners[face];
    }

    public int edge(int edge) {
        return edges[edge];
    }

    public int vertex(int vertex) {
        return vertices[vertex];
    }

    /** +1 if an edge runs as the one that stands for it, else -1. */
    public int edgeSign(int edge) {
        if (dim == 2 || edges[edge] == edge) {
            return 1;
        }
        double alignment = 0;
        for (int axis = 0; axis < dim; axis++) {
            alignment += run(edge, axis) * run(edges[edge], axis);
        }
        return alignment > 0 ? 1 : -1;
    }

    private double run(int edge, int axis) {
        int[] ends = mesh.edgeToVertices();
        return mesh.coordinates()[ends[2 * edge + 1] * dim + axis] - mesh.coordinates()[ends[2 * edge] * dim + axis];
    }

    private void join(Pair pair) {
        int[] side = mesh.facesIn(pair.side()), opposite = mesh.facesIn(pair.partner());
        if (side.length != opposite.length || side.length == 0) {
            throw refusal(pair, "they have " + side.length + " and " + opposite.length + " faces");
        }
        double[] centroids = mesh.faceCentroids(), shift = new double[dim];
        for (int i = 0; i < side.length; i++) {
            for (int axis = 0; axis < dim; axis++) {
                shift[axis] += (centroids[opposite[i] * dim + axis] - centroids[side[i] * dim + axis]) / side.length;
            }
        }
        var tree = new PointTree(centroids, dim, opposite);
        double[] low = new double[dim], high = new double[dim];
        for (int face : side) {
            double misfit = MISFIT * mesh.geometry().radius(face);
            for (int axis = 0; axis < dim; axis++) {
                low[axis] = centroids[face * dim + axis] + shift[axis] - misfit;
                high[axis] = low[axis] + 2 * misfit;
            }
            boolean joined = false;
            for (int found = tree.search(low, high); found > 0 && !joined; found--) {
                joined = joinFaces(pair, face, tree.found(found - 1), shift, misfit);
            }
            if (!joined) {
                throw refusal(pair, "the face at " + place(face) + " has no image that faces it");
            }
        }
    }

    /** Returns false, and changes nothing, unless one face is the other's image turned round. */
    private boolean joinFaces(Pair pair, int face, int image, double[] shift, double misfit) {
        Adjacency rings = mesh.faceToVertices();
        int start = rings.start(face), imageStart = rings.start(image), count = rings.end(face) - start;
        int turn = rings.end(image) - imageStart == count ? alignment(face, image, shift, misfit) : -1;
        if (turn < 0 || Vectors.dot(mesh.faceNormals(), face * dim, mesh.faceNormals(), image * dim, dim) > 0) {
            return false;
        }
        if (mesh.neighbour(face) >= 0 || mesh.neighbour(image) >= 0) {
            throw refusal(pair, "the face at " + place(face) + " or its image lies inside the mesh");
        }
        if (partners[face] != image && (partners[face] >= 0 || partners[image] >= 0)) {
            throw refusal(pair, "the face at " + place(face) + " or its image has another partner already");
        }
        partners[face] = image;
        partners[image] = face;
        Adjacency rims = mesh.faceToEdges();
        for (int k = 0; k < count; k++) {
            unite(vertices, rings.target(start + k), rings.target(imageStart + Math.floorMod(turn - k, count)));
            if (dim == 3) {
                unite(edges, rims.target(start + k), rims.target(imageStart + Math.floorMod(turn - k - 1, count)));
            }
        }
        return true;
    }

    /** The corner of the image from which, going backwards, it repeats the face; or -1. */
    private int alignment(int face, int image, double[] shift, double misfit) {
        Adjacency rings = mesh.faceToVertices();
        double[] x = mesh.coordinates();
        int count = rings.end(face) - rings.start(face);
        for (int turn = 0; turn < count; turn++) {
            double worst = 0;
            for (int k = 0; k < count; k++) {
                int from = rings.target(rings.start(face) + k);
                int to = rings.target(rings.start(image) + Math.floorMod(turn - k, count));
                for (int axis = 0; axis < dim; axis++) {
                    worst = Math.max(worst, Math.abs(x[to * dim + axis] - x[from * dim + axis] - shift[axis]));
                }
            }
            if (worst <= misfit) {
                return turn;
            }
        }
        return -1;
    }

    /** Union-find in which every link leads to a lower number. */
    private static void unite(int[] links, int a, int b) {
        int rootOfA = root(links, a), rootOfB = root(links, b);
        links[Math.max(rootOfA, rootOfB)] = Math.min(rootOfA, rootOfB);
    }

    private static int root(int[] links, int element) {
        return links[element] == element ? element : root(links, links[element]);
    }

    private static void flatten(int[] links) {
        Arrays.setAll(links, element -> links[links[element]]);
    }

    private String place(int face) {
        return Places.of(mesh.faceCentroids(), dim, face);
    }

    private static MeshException refusal(Pair pair, String reason) {
        return new MeshException("the boundaries " + name(pair.side()) + " and " + name(pair.partner())
                + " cannot be periodic: " + reason + "; pair opposite sides whose faces match after a translation"
                + " (in Gmsh, use Periodic Curve or Periodic Surface)");
    }

    private static String name(Group group) {
        return group.name().isEmpty() ? Integer.toString(group.tag()) : "'" + group.name() + "'";
    }
}
