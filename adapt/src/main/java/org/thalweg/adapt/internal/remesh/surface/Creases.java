package org.thalweg.adapt.internal.remesh.surface;

import java.util.BitSet;

/** Tells the edges where a surface is meant to fold from those where it merely samples a smooth one. */
final class Creases {
    /** A prism of ten sides is taken for a cylinder, and one of eight is not. */
    static final double SHARP = Math.toRadians(40);

    /** A smaller turn is noise in the coordinates. */
    static final double LEAST_KINK = 1e-3;

    private static final double SHARP_AMID_NOISE = Math.toRadians(50);

    /** Fewer triangles with sharp edges all round are the slivers of a cut. */
    private static final int LEAST_FACE = 8;

    private Creases() {}

    /**
     * For exact vertices: the sharp edges, and the rims of planes. A plane has a vertex within it, unlike the strips
     * that make up a cylinder.
     */
    static BitSet ofDrawing(Skin skin, BitSet seams) {
        BitSet bent = skin.edgesWhere(edge -> seams.get(edge) || !isFlat(skin, edge));
        var flats = new Regions(skin, bent);
        BitSet onRim = new BitSet(), planes = new BitSet();
        bent.stream().forEach(edge -> {
            onRim.set(skin.end(edge, 0));
            onRim.set(skin.end(edge, 1));
        });
        for (int corner = 0; corner < 3 * skin.triangleCount(); corner++) {
            if (!onRim.get(skin.vertex(corner))) {
                planes.set(flats.of(corner / 3));
            }
        }
        return skin.edgesWhere(edge -> bent.get(edge)
                && !seams.get(edge)
                && skin.fold(edge)
                        > (planes.get(flats.beside(edge, 0)) || planes.get(flats.beside(edge, 1))
                                ? LEAST_KINK
                                : SHARP));
    }

    /** For a noisy surface: the sharp edges that part two whole faces from each other. */
    static BitSet ofContour(Skin skin, BitSet seams) {
        BitSet sharp = skin.edgesWhere(edge -> seams.get(edge) || skin.fold(edge) > SHARP_AMID_NOISE);
        var faces = new Regions(skin, sharp);
        return skin.edgesWhere(edge -> !seams.get(edge)
                && faces.beside(edge, 0) != faces.beside(edge, 1)
                && faces.triangles(faces.beside(edge, 0)).length >= LEAST_FACE
                && faces.triangles(faces.beside(edge, 1)).length >= LEAST_FACE);
    }

    private static boolean isFlat(Skin skin, int edge) {
        Vec start = skin.point(skin.end(edge, 0));
        double length = start.distance(skin.point(skin.end(edge, 1)));
        double smaller = Math.min(
                skin.area(skin.side(edge, 0) / 3).norm(),
                skin.area(skin.side(edge, 1) / 3).norm());
        return skin.fold(edge) * smaller / length <= start.roundOff(length);
    }
}
