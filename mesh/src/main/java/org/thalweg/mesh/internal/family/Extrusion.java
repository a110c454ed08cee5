package org.thalweg.mesh.internal.family;

/** A plane canvas that raises each polygon into a column of prisms, one for each layer of bricks. */
final class Extrusion implements Canvas {
    private final Canvas solid;
    private final int layers;
    private int columns;

    Extrusion(Lattice lattice, Canvas solid) {
        this.solid = solid;
        this.layers = lattice.bricks(2);
    }

    @Override
    public int addVertex(double[] point) {
        double[] raised = {point[0], point[1], 0};
        for (int layer = 0; layer <= layers; layer++) {
            raised[2] = layer;
            solid.addVertex(raised);
        }
        return columns++;
    }

    @Override
    public void addCell(int[]... rings) {
        int[] base = rings[0];
        int corners = base.length;
        int[][] faces = new int[corners + 2][4];
        int[] floor = new int[corners], ceiling = new int[corners];
        faces[corners] = floor;
        faces[corners + 1] = ceiling;
        for (int layer = 0; layer < layers; layer++) {
            for (int k = 0; k < corners; k++) {
                floor[k] = base[k] * (layers + 1) + layer;
                ceiling[k] = floor[k] + 1;
            }
            for (int k = 0; k < corners; k++) {
                int next = (k + 1) % corners;
                faces[k][0] = floor[k];
                faces[k][1] = floor[next];
                faces[k][2] = ceiling[next];
                faces[k][3] = ceiling[k];
            }
            solid.addCell(faces);
        }
    }
}
