package org.thalweg.adapt.internal.remesh.tetrahedron;

import java.util.BitSet;
import org.thalweg.adapt.internal.remesh.surface.Vec;

/**
 * Brings the vertices that lie on a chord of the geometry onto it: those that a cut has made, and those of splits that
 * found no room at first. Vertices that are in the way go. One that another surface blocks gets as near as it can.
 */
final class Snapper {
    /** In the metric: a shorter move is rounding, and a slight one changes no decision. */
    private static final double NEGLIGIBLE = 1e-10, SLIGHT = 0.01;

    private static final double WORSENING = 4;

    /** The worst cell that is still better than a vertex off the geometry. */
    static final double LAST_RESORT = Energy.ofQuality(0.02);

    private static final int MAX_EVICTIONS = 4;

    private final WorkingMesh mesh;
    private final Vertices vertices;
    private final Collapser collapser;
    private final Star star;
    private final BitSet adrift = new BitSet();

    Snapper(WorkingMesh mesh, Collapser collapser) {
        this.mesh = mesh;
        this.collapser = collapser;
        vertices = mesh.vertices();
        star = new Star(mesh);
        adrift.set(0, vertices.count());
    }

    void noteAdrift(int vertex) {
        adrift.set(vertex);
    }

    boolean isAdrift(int vertex) {
        return adrift.get(vertex);
    }

    void sweep() {
        for (int vertex = adrift.nextSetBit(0); vertex >= 0; vertex = adrift.nextSetBit(vertex + 1)) {
            if (!mesh.isInUse(vertex) || mesh.freedom(vertex) == 3 || snap(vertex)) {
                adrift.clear(vertex);
            }
        }
    }

    private boolean snap(int vertex) {
        Vec start = vertices.point(vertex), target = mesh.surfaces().onGeometry(vertex), move = target.minus(start);
        double length = Math.sqrt(move.dot(vertices.lower(vertex, move)));
        if (length < NEGLIGIBLE) {
            return true;
        }
        star.gather(vertex);
        double limit = Math.max(LAST_RESORT, WORSENING * star.worst());
        for (int evictions = 0; !moveTo(target, limit); evictions++) {
            if (evictions == MAX_EVICTIONS || !evictObstacle(limit)) {
                if (moveTo(start.towards(target, 0.4), limit)) {
                    mesh.touch(star);
                }
                return false;
            }
            star.gather(vertex);
        }
        if (length > SLIGHT) {
            mesh.touch(star);
        }
        return true;
    }

    private boolean moveTo(Vec point, double limit) {
        mesh.placeTrial(star.centre(), star.centre(), point);
        boolean fits = star.trialStaysWithin(limit);
        if (fits) {
            mesh.moveToTrial(star);
        }
        return fits;
    }

    /** Removes a vertex of a cell that the trial position would crush, other than one of the curved geometry. */
    private boolean evictObstacle(double limit) {
        for (int i = 0; i < star.cellCount(); i++) {
            for (int k = 0; k < 3 && star.cellEnergyWith(i, vertices.trial()) > limit; k++) {
                int other = star.outer(i, k);
                if (!mesh.surfaces().isChord(other, other) && collapser.evict(other)) {
                    return true;
                }
            }
        }
        return false;
    }
}
