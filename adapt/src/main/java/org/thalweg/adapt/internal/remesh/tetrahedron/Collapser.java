package org.thalweg.adapt.internal.remesh.tetrahedron;

import static org.thalweg.adapt.internal.remesh.tetrahedron.Elements.NONE;

/** Merges a vertex into a neighbour, along its sheet or ridge if it has one. */
final class Collapser {
    /** A longer edge is collapsed only if that lowers the energy. */
    private static final double FAR_TOO_SHORT = 0.55;

    /** An edge this short goes whatever lengths result, and its triangles are too small for their normals to matter. */
    private static final double TINY = 0.25;

    private static final double SMOOTH = Math.cos(Math.toRadians(25)), ROUGH = Math.cos(Math.toRadians(60));

    private static final double REFUSED = Double.POSITIVE_INFINITY;

    private final WorkingMesh mesh;
    private final Vertices vertices;
    private final Star first;
    private final Star second;
    private final EdgeQueue queue = new EdgeQueue();
    private int lastSweep;
    private double lastLimit;

    Collapser(WorkingMesh mesh) {
        this.mesh = mesh;
        vertices = mesh.vertices();
        first = new Star(mesh);
        second = new Star(mesh);
    }

    /** Collapses edges under the limit, shortest first, and returns the number of collapses. */
    int sweep(double limit, double longest) {
        queue.collect(mesh, first, limit > lastLimit ? 0 : lastSweep, 0, limit * limit);
        lastSweep = mesh.tick();
        lastLimit = limit;
        int collapses = 0;
        for (int rank = 0; rank < queue.size(); rank++) {
            int a = queue.first(rank), b = queue.second(rank);
            boolean isForced = vertices.squaredLength(a, b) < FAR_TOO_SHORT * FAR_TOO_SHORT;
            collapses += (isForced ? collapse(a, b, longest) : collapseIfBetter(a, b, longest)) ? 1 : 0;
        }
        return collapses;
    }

    /** Removes whichever end is the less missed, if there is such an edge and either can go. */
    boolean collapse(int a, int b, double longest) {
        return collapseBelow(REFUSED, a, b, longest);
    }

    boolean collapseIfBetter(int a, int b, double longest) {
        return collapseBelow(-Energy.OF_VERTEX - 1, a, b, longest);
    }

    /** Removes a vertex that is in the way, into any neighbour that will have it. */
    boolean evict(int vertex) {
        first.gather(vertex);
        double least = REFUSED;
        int best = NONE;
        for (int i = 0; i < first.neighbourCount(); i++) {
            second.gather(first.neighbour(i));
            double change = change(first, second, Double.POSITIVE_INFINITY);
            if (change < least && keepsFeatures(first, second)) {
                least = change;
                best = second.centre();
            }
        }
        return best != NONE && merge(first, best);
    }

    private boolean collapseBelow(double limit, int a, int b, double longest) {
        if (!mesh.isInUse(a) || !mesh.isInUse(b) || !(maySlide(a, b) || maySlide(b, a))) {
            return false;
        }
        first.gather(a);
        second.gather(b);
        if (!first.isNeighbour(b)) {
            return false;
        }
        double withoutA = change(first, second, longest), withoutB = change(second, first, longest);
        Star better = withoutA <= withoutB ? first : second, other = withoutA <= withoutB ? second : first;
        if (Math.min(withoutA, withoutB) < limit && keepsFeatures(better, other)) {
            return merge(better, other.centre());
        }
        return Math.max(withoutA, withoutB) < limit && keepsFeatures(other, better) && merge(other, better.centre());
    }

    private boolean merge(Star star, int target) {
        mesh.touch(star);
        mesh.collapse(star.centre(), target);
        return true;
    }

    private boolean maySlide(int vertex, int target) {
        return switch (mesh.freedom(vertex)) {
            case 0 -> false;
            case 1 -> mesh.segments().find(vertex, target) != NONE;
            case 2 -> mesh.triangles().find(vertex, target) != NONE;
            default -> true;
        };
    }

    /** The change in energy if the centre of a star merged into that of another, or {@link #REFUSED}. */
    private double change(Star star, Star into, double longest) {
        int vertex = star.centre(), target = into.centre();
        if (!maySlide(vertex, target)) {
            return REFUSED;
        }
        double after = 0, worst = star.worst(), limit = Math.min(Math.max(Energy.POOR, worst), Double.MAX_VALUE);
        boolean mayStretch = worst > Energy.POOR || vertices.squaredLength(vertex, target) < TINY * TINY;
        for (int i = 0; i < star.neighbourCount(); i++) {
            int other = star.neighbour(i);
            if (other != target && !into.isNeighbour(other)) {
                double squared = vertices.squaredLength(target, other);
                if (squared > longest * longest && !mayStretch && squared > vertices.squaredLength(vertex, other)) {
                    return REFUSED;
                }
                after += Energy.ofEdge(squared);
            }
        }
        for (int i = 0; i < star.cellCount(); i++) {
            double energy = star.cellHas(i, target) ? 0 : star.cellEnergyWith(i, target);
            if (!(energy <= limit)) {
                return REFUSED;
            }
            after += energy;
        }
        return after - star.energy();
    }

    /** Round a free vertex, cells that all stay right-handed are proof enough. */
    private boolean keepsFeatures(Star star, Star into) {
        int vertex = star.centre(), target = into.centre();
        if (mesh.freedom(vertex) == 3) {
            return true;
        }
        for (int i = 0; i < star.neighbourCount(); i++) {
            int other = star.neighbour(i);
            if (into.isNeighbour(other)
                    && (closesLoop(mesh.segments(), vertex, target, other)
                            || closesLoop(mesh.triangles(), vertex, target, other)
                            || closesLoop(mesh.cells(), vertex, target, other))) {
                return false;
            }
        }
        boolean isNoise = star.worst() > Energy.POOR || vertices.squaredLength(vertex, target) < TINY * TINY;
        return !doublesTriangle(vertex, target) && mesh.surfaces().staySmooth(vertex, target, isNoise ? ROUGH : SMOOTH);
    }

    /** The link condition (Dey et al., Publications de l'Institut Mathematique 66, 1999), for one common neighbour. */
    private static boolean closesLoop(Elements elements, int a, int b, int other) {
        return elements.find(a, other) != NONE
                && elements.find(b, other) != NONE
                && elements.find(a, b, other, NONE) == NONE;
    }

    private boolean doublesTriangle(int vertex, int target) {
        Elements triangles = mesh.triangles();
        for (int i = 0; i < triangles.degree(vertex); i++) {
            int triangle = triangles.at(vertex, i), corner = triangles.cornerOf(triangle, vertex);
            int c = triangles.vertex(triangle, (corner + 1) % 3), d = triangles.vertex(triangle, (corner + 2) % 3);
            if (c != target && d != target && triangles.find(target, c, d, NONE) != NONE) {
                return true;
            }
        }
        return false;
    }
}
