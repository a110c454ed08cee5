package org.thalweg.adapt.internal.remesh.tetrahedron;

import org.thalweg.mesh.internal.IntList;

/** Mends the poor cells that swaps and single moves have left, by whatever lowers the energy. */
final class Polisher {
    private static final double FLAWED = Energy.ofQuality(0.55);

    private final WorkingMesh mesh;
    private final Elements cells;
    private final Smoother smoother;
    private final Splitter splitter;
    private final Collapser collapser;
    private final Star star;
    private final int[] corners = new int[4];
    private int lastSweep;

    Polisher(WorkingMesh mesh, Smoother smoother, Splitter splitter, Collapser collapser) {
        this.mesh = mesh;
        this.smoother = smoother;
        this.splitter = splitter;
        this.collapser = collapser;
        cells = mesh.cells();
        star = new Star(mesh);
    }

    /** Returns the number of flawed cells that it improved. */
    int sweep() {
        int since = lastSweep;
        lastSweep = mesh.tick();
        // A split that is taken back renumbers its cells, so the flawed ones are noted by their vertices.
        var flawed = new IntList();
        for (int cell = 0; cell < cells.count(); cell++) {
            for (int k = 0; k < 4 && cells.value(cell) > FLAWED && mesh.cellChangedSince(since, cell); k++) {
                flawed.add(cells.vertex(cell, k));
            }
        }
        int improved = 0;
        for (int at = 0; at < flawed.size(); at += 4) {
            System.arraycopy(flawed.array(), at, corners, 0, 4);
            improved += isStillFlawed() && mend() ? 1 : 0;
        }
        return improved;
    }

    private boolean isStillFlawed() {
        int cell = cells.find(corners[0], corners[1], corners[2], Elements.NONE);
        if (cell != Elements.NONE && !cells.has(cell, corners[3])) {
            cell = cells.find(corners[0], corners[1], corners[2], cell);
        }
        return cell != Elements.NONE && cells.has(cell, corners[3]) && cells.value(cell) > FLAWED;
    }

    private boolean mend() {
        boolean moved = false;
        for (int vertex : corners) {
            if (smoother.settle(vertex)) {
                star.gather(vertex);
                mesh.touch(star);
                moved = true;
            }
        }
        return !isStillFlawed()
                || anyEdge((a, b) -> collapser.collapseIfBetter(a, b, Splitter.FAR_TOO_LONG))
                || anyEdge(this::splitIfLongEnough)
                || moved;
    }

    /** In a wedge that no cell can fit, ever smaller cells would each be a little better. */
    private boolean splitIfLongEnough(int a, int b) {
        return mesh.vertices().squaredLength(a, b) > 0.8 && splitter.splitIfBetter(a, b);
    }

    private interface EdgeOperation {
        boolean apply(int a, int b);
    }

    private boolean anyEdge(EdgeOperation operation) {
        for (int i = 1; i < 4; i++) {
            for (int j = 0; j < i; j++) {
                if (operation.apply(corners[i], corners[j])) {
                    return true;
                }
            }
        }
        return false;
    }
}
