package org.thalweg.app.internal.report.view;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.Bounds;

/** Looks from the front, the right and above, with y upright, and without perspective. */
public final class Camera {
    static final double TURN = Math.toRadians(33), TILT = Math.toRadians(24);

    /** To the right, up, and to the viewer. */
    private static final double[] AXES = {
        Math.cos(TURN),
        0,
        -Math.sin(TURN),
        -Math.sin(TURN) * Math.sin(TILT),
        Math.cos(TILT),
        -Math.cos(TURN) * Math.sin(TILT),
        Math.sin(TURN) * Math.cos(TILT),
        Math.sin(TILT),
        Math.cos(TURN) * Math.cos(TILT)
    };

    /** In pixels: the most that the body may take, and the room around it for names. */
    private static final double WIDTH = 660, HEIGHT = 430, SIDE = 84, TOP = 50;

    private final Bounds seen;
    private final double scale;

    /** Makes the model fill the picture. */
    Camera(Model model) {
        int[] outline = model.outline.toArray();
        double[] points = IntStream.concat(
                        Arrays.stream(model.points),
                        IntStream.range(0, outline.length)
                                .filter(at -> at % 4 < 3)
                                .map(at -> outline[at]))
                .asDoubleStream()
                .toArray();
        double[] turned = new double[points.length];
        Arrays.setAll(turned, at -> along(at % 3, points, at - at % 3));
        seen = Bounds.around(turned, 3);
        scale = Math.min(WIDTH / seen.extent(0), HEIGHT / seen.extent(1));
    }

    /** The part of a vector that points to the right (0), up (1) or to the viewer (2). */
    public static double along(int direction, double[] vectors, int at) {
        return Vectors.dot(vectors, at, AXES, 3 * direction, 3);
    }

    static double[] turn(double... vector) {
        return new double[] {along(0, vector, 0), along(1, vector, 0), along(2, vector, 0)};
    }

    /** In pixels: from the left, from the top, and towards the viewer. */
    double[] project(double... point) {
        double[] turned = turn(point);
        return new double[] {
            SIDE + scale * (turned[0] - seen.min(0)), TOP + scale * (seen.max(1) - turned[1]), scale * turned[2]
        };
    }

    int width() {
        return (int) Math.round(2 * SIDE + scale * seen.extent(0));
    }

    int height() {
        return (int) Math.round(2 * TOP + scale * seen.extent(1));
    }
}
