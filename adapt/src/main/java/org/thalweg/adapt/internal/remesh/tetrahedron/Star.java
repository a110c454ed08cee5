package org.thalweg.adapt.internal.remesh.tetrahedron;

/** A reusable view of the cells round one vertex: the side of each that faces the vertex, and its neighbours. */
final class Star {
    /** The corners across from each corner, in the order that makes a right-handed cell with that corner first. */
    private static final int[] OPPOSITE = {1, 2, 3, 0, 3, 2, 0, 1, 3, 0, 2, 1};

    private final Elements cells;
    private final Vertices vertices;
    private int[] sides = new int[0];
    private int[] neighbours = new int[0];
    private int[] seenAt = new int[0];
    private double[] trialEnergies = new double[0];
    private int visit;
    private int centre;
    private int cellCount;
    private int neighbourCount;

    Star(WorkingMesh mesh) {
        cells = mesh.cells();
        vertices = mesh.vertices();
    }

    /** The k-th vertex of the side of a cell that is across from a corner. */
    static int opposite(Elements cells, int cell, int corner, int k) {
        return cells.vertex(cell, OPPOSITE[3 * corner + k]);
    }

    void gather(int vertex) {
        centre = vertex;
        cellCount = cells.degree(vertex);
        if (cellCount > trialEnergies.length) {
            trialEnergies = new double[2 * cellCount];
            sides = new int[6 * cellCount];
            neighbours = new int[6 * cellCount];
        }
        if (seenAt.length < vertices.count()) {
            seenAt = new int[2 * vertices.count()];
        }
        int mark = ++visit, found = 0;
        for (int i = 0; i < cellCount; i++) {
            int cell = cells.at(vertex, i), corner = cells.cornerOf(cell, vertex);
            for (int k = 0; k < 3; k++) {
                int other = opposite(cells, cell, corner, k);
                sides[3 * i + k] = other;
                neighbours[found] = other;
                found += seenAt[other] == mark ? 0 : 1;
                seenAt[other] = mark;
            }
        }
        neighbourCount = found;
    }

    int centre() {
        return centre;
    }

    int cellCount() {
        return cellCount;
    }

    int cell(int index) {
        return cells.at(centre, index);
    }

    /** The k-th of the other three vertices of a cell. */
    int outer(int index, int k) {
        return sides[3 * index + k];
    }

    boolean cellHas(int index, int vertex) {
        return sides[3 * index] == vertex || sides[3 * index + 1] == vertex || sides[3 * index + 2] == vertex;
    }

    int neighbourCount() {
        return neighbourCount;
    }

    int neighbour(int index) {
        return neighbours[index];
    }

    boolean isNeighbour(int vertex) {
        return seenAt[vertex] == visit;
    }

    /** The energy of a cell if another vertex stood in for the centre. */
    double cellEnergyWith(int index, int apex) {
        return vertices.cellEnergy(apex, sides[3 * index], sides[3 * index + 1], sides[3 * index + 2]);
    }

    /** The energy of the worst cell. */
    double worst() {
        double worst = 0;
        for (int i = 0; i < cellCount; i++) {
            double energy = cells.value(cell(i));
            worst = energy > worst ? energy : worst;
        }
        return worst;
    }

    /** Of the cells and the edges at the centre. */
    double energy() {
        double sum = edgeEnergyWith(centre);
        for (int i = 0; i < cellCount; i++) {
            sum += cells.value(cell(i));
        }
        return sum;
    }

    /** The same with the centre at the trial position; gives up on reaching the limit. */
    double trialEnergy(double limit) {
        double sum = edgeEnergyWith(vertices.trial());
        for (int i = 0; i < cellCount && sum < limit; i++) {
            trialEnergies[i] = cellEnergyWith(i, vertices.trial());
            sum += trialEnergies[i];
        }
        return sum;
    }

    /** Whether no cell would have more energy than a finite limit with the centre at the trial position. */
    boolean trialStaysWithin(double limit) {
        for (int i = 0; i < cellCount; i++) {
            trialEnergies[i] = cellEnergyWith(i, vertices.trial());
            if (!(trialEnergies[i] <= Math.min(limit, Double.MAX_VALUE))) {
                return false;
            }
        }
        return true;
    }

    /** A cell's energy in the last trial that did not give up. */
    double trialEnergyOf(int index) {
        return trialEnergies[index];
    }

    private double edgeEnergyWith(int apex) {
        double sum = 0;
        for (int i = 0; i < neighbourCount; i++) {
            sum += vertices.edgeEnergy(apex, neighbours[i]);
        }
        return sum;
    }
}
