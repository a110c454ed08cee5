package org.thalweg.adapt.internal.remesh.tetrahedron;

import static org.thalweg.adapt.internal.remesh.tetrahedron.Elements.NONE;

import org.thalweg.adapt.internal.remesh.surface.Vec;
import org.thalweg.mesh.internal.IntList;
import org.thalweg.mesh.internal.MeshException;

/** Splits edges in two halves of equal length in the metric. */
final class Splitter {
    /** A shorter edge is split only if that lowers the energy: in 3D its halves would often be the greater flaw. */
    static final double FAR_TOO_LONG = 1.7;

    /** What a vertex and its six cells take at the peak, with the growth of the arrays and the finished mesh. */
    private static final long BYTES_PER_VERTEX = 2000;

    /** A surface further from an edge than this share of its length is not the one that the edge is a chord of. */
    private static final double MOST_BULGE = 0.3;

    /** Following the surface may raise the energy of a poor cell by this factor; halving alone can cost nearly as much. */
    private static final double WORSENING = 10;

    private final WorkingMesh mesh;
    private final Vertices vertices;
    private final Elements cells;
    private final Smoother smoother;
    private final Snapper snapper;
    private final Star star;
    private final EdgeQueue queue = new EdgeQueue();
    private final IntList shell = new IntList();
    private final long maxVertices = Math.min(Runtime.getRuntime().maxMemory() / BYTES_PER_VERTEX, 50_000_000);
    private int lastSweep;
    private double lastLimit;

    Splitter(WorkingMesh mesh, Smoother smoother, Snapper snapper) {
        this.mesh = mesh;
        this.smoother = smoother;
        this.snapper = snapper;
        vertices = mesh.vertices();
        cells = mesh.cells();
        star = new Star(mesh);
    }

    /** Splits edges over the limit, longest first, and returns the number of splits. */
    int sweep(double limit) {
        queue.collect(mesh, star, limit < lastLimit ? 0 : lastSweep, limit * limit, Double.POSITIVE_INFINITY);
        lastSweep = mesh.tick();
        lastLimit = limit;
        // Chords go first, or vertices would crowd in between them and the surface.
        int firstNew = vertices.count();
        return splitQueued(Integer.MAX_VALUE, true) + splitQueued(firstNew, false);
    }

    private int splitQueued(int firstNew, boolean chords) {
        int splits = 0;
        for (int rank = queue.size() - 1; rank >= 0; rank--) {
            int a = queue.first(rank), b = queue.second(rank);
            if (mesh.surfaces().isChord(a, b) == chords && isAmongOlder(a, b, firstNew)) {
                boolean isForced = vertices.squaredLength(a, b) > FAR_TOO_LONG * FAR_TOO_LONG;
                splits += (isForced ? split(a, b) : splitIfBetter(a, b)) ? 1 : 0;
            }
        }
        return splits;
    }

    /** A cell that has just been split waits for the swaps, or repeated splits would leave slivers. */
    private boolean isAmongOlder(int a, int b, int firstNew) {
        cells.findAll(a, b, shell);
        for (int i = 0; i < 4 * shell.size(); i++) {
            if (cells.vertex(shell.get(i / 4), i % 4) >= firstNew) {
                return false;
            }
        }
        return true;
    }

    /** Returns false if there is no such edge, or a cell at it is too flat to be halved. */
    boolean split(int a, int b) {
        int middle = insert(a, b);
        if (middle != NONE) {
            star.gather(middle);
            mesh.touch(star);
        }
        return middle != NONE;
    }

    /** Splits an edge and moves the new vertex, and takes it all back unless the energy has fallen. */
    boolean splitIfBetter(int a, int b) {
        cells.findAll(a, b, shell);
        double before = vertices.edgeEnergy(a, b);
        for (int i = 0; i < shell.size(); i++) {
            before += cells.value(shell.get(i));
        }
        int middle = insert(a, b);
        if (middle == NONE) {
            return false;
        }
        smoother.settle(middle);
        star.gather(middle);
        if (star.energy() < 0.95 * before + Energy.OF_VERTEX) {
            mesh.touch(star);
            return true;
        }
        mesh.collapse(middle, a);
        return false;
    }

    private int insert(int a, int b) {
        cells.findAll(a, b, shell);
        boolean isChord = mesh.surfaces().isChord(a, b);
        // An edge that is long because an end is off the geometry would breed more such ends.
        if (shell.size() == 0 || (isChord && (snapper.isAdrift(a) || snapper.isAdrift(b)))) {
            return NONE;
        }
        requireRoomFor(vertices.count(), a);
        Vec start = vertices.point(a), end = vertices.point(b), onChord = start.towards(end, middle(a, b));
        Vec onSurface = mesh.surfaces().project(a, b, onChord);
        double bulge = onSurface.distance(onChord), worst = 0;
        for (int i = 0; i < shell.size(); i++) {
            worst = Math.max(worst, cells.value(shell.get(i)));
        }
        if (bulge > 0
                && bulge < MOST_BULGE * start.distance(end)
                && accepts(a, b, onSurface, Math.max(isChord ? Snapper.LAST_RESORT : Energy.POOR, WORSENING * worst))) {
            return mesh.split(a, b);
        }
        if (!accepts(a, b, onChord, Double.POSITIVE_INFINITY)) {
            return NONE;
        }
        int middle = mesh.split(a, b);
        if (isChord) {
            snapper.noteAdrift(middle);
        }
        return middle;
    }

    private boolean accepts(int a, int b, Vec point, double limit) {
        mesh.placeTrial(a, b, point);
        for (int i = 0; i < shell.size(); i++) {
            if (!(mesh.energyWith(shell.get(i), a, vertices.trial()) < limit
                    && mesh.energyWith(shell.get(i), b, vertices.trial()) < limit)) {
                return false;
            }
        }
        return true;
    }

    /** The share of the way that halves the length if the size changes linearly along the edge. */
    private double middle(int a, int b) {
        double ratio = Math.sqrt(Math.sqrt(vertices.squaredLengthIn(a, a, b) / vertices.squaredLengthIn(b, a, b)));
        return Math.max(0.25, Math.min(0.75, 1 / (1 + ratio)));
    }

    /** Fails if so many vertices do not fit in memory. */
    void requireRoomFor(double count, int near) {
        if (count > maxVertices) {
            throw new MeshException("the metric asks for more than the " + maxVertices
                            + " nodes that fit in memory, near " + vertices.point(near)
                            + "; use larger sizes, or give Java more memory with -Xmx")
                    .forLackOfMemory();
        }
    }
}
