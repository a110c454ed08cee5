package org.thalweg.app.internal.report.view;

import java.util.Arrays;
import java.util.List;
import org.thalweg.app.internal.report.svg.Palette;
import org.thalweg.linalg.internal.Vectors;

/** Paints a model with a depth buffer. {@code view.js} does the same in the browser, so that both look alike. */
final class Raster {
    /** Samples along the side of a pixel, which smooth the edges. */
    private static final int SAMPLES = 2;

    /** In the camera's axes. */
    private static final double[] TO_LIGHT = {-0.36, 0.56, 0.746};

    /** In pixels: lines stand out by so much from the surface that they lie on. */
    private static final double LIFT = 2;

    private static final int WHITE = 0xffffff, FILM = rgb(Palette.CELL_EDGE);

    private final Model model;
    private final Camera camera;
    private final boolean seeThrough;
    private final int width, height;
    private final int[] colours, wallColours, paints;
    private final float[] depths;

    /** For each node: x, y, depth, light, place on the colour bar, and how squarely it faces the viewer. */
    private final double[][] nodes;

    private Raster(Model model, Camera camera, boolean seeThrough) {
        this.model = model;
        this.camera = camera;
        this.seeThrough = seeThrough;
        width = SAMPLES * camera.width();
        height = SAMPLES * camera.height();
        colours = new int[width * height];
        depths = new float[width * height];
        Arrays.fill(colours, WHITE);
        Arrays.fill(depths, Float.NEGATIVE_INFINITY);
        wallColours = rgb(model.wallColours);
        paints = rgb(model.paints);
        nodes = new double[model.points.length / 3][];
        Arrays.setAll(nodes, this::nodeOf);
    }

    /** Returns a PNG file. A wall that is seen through has its far side pale and its near side as a faint film. */
    static byte[] png(Model model, Camera camera, boolean seeThrough) {
        var raster = new Raster(model, camera, seeThrough);
        raster.paintWall(false);
        raster.paintLines(model.outline.toArray(), new int[] {rgb(Palette.MUTED)}, SAMPLES);
        raster.paintLines(model.rims.toArray(), raster.paints, 3 * SAMPLES);
        if (seeThrough) {
            raster.paintLines(model.streamlines.toArray(), rgb(model.lineColours), 2 * SAMPLES);
            raster.paintWall(true);
        }
        return Png.of(raster.pixels(), camera.width());
    }

    private double[] nodeOf(int node) {
        int[] looks = model.looks;
        double[] place = sampleOf(model.points, 3 * node);
        double[] normal = Camera.turn(looks[5 * node] - 128, looks[5 * node + 1] - 128, looks[5 * node + 2] - 128);
        double light = Vectors.dot(normal, 0, TO_LIGHT, 0, 3) / 127;
        return new double[] {place[0], place[1], place[2], light, looks[5 * node + 3] / 256.0, normal[2] / 127};
    }

    private double[] sampleOf(int[] points, int at) {
        double[] place = camera.project(points[at], points[at + 1], points[at + 2]);
        Vectors.scale(SAMPLES, place);
        return place;
    }

    private void paintWall(boolean asFilm) {
        int[] corners = model.triangles;
        for (int at = 0; at < corners.length; at += 3) {
            double[] a = nodes[corners[at]], b = nodes[corners[at + 1]], c = nodes[corners[at + 2]];
            int paint = model.looks[5 * corners[at] + 4];
            double twiceArea = (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
            boolean isNear = twiceArea < 0, isFilm = seeThrough && isNear && paint == 0;
            if (twiceArea != 0 && isFilm == asFilm && (isNear || seeThrough)) {
                fill(a, b, c, twiceArea, paint, asFilm);
            }
        }
    }

    private void fill(double[] a, double[] b, double[] c, double twiceArea, int paint, boolean asFilm) {
        int left = (int) Math.max(0, Math.ceil(Math.min(a[0], Math.min(b[0], c[0]))));
        int right = (int) Math.min(width - 1, Math.max(a[0], Math.max(b[0], c[0])));
        int top = (int) Math.max(0, Math.ceil(Math.min(a[1], Math.min(b[1], c[1]))));
        int bottom = (int) Math.min(height - 1, Math.max(a[1], Math.max(b[1], c[1])));
        double side = twiceArea < 0 ? 1 : -1, inverse = 1 / twiceArea;
        for (int y = top; y <= bottom; y++) {
            for (int x = left, sample = y * width + left; x <= right; x++, sample++) {
                double u = ((b[0] - x) * (c[1] - y) - (b[1] - y) * (c[0] - x)) * inverse;
                double v = ((c[0] - x) * (a[1] - y) - (c[1] - y) * (a[0] - x)) * inverse, w = 1 - u - v;
                double depth = u * a[2] + v * b[2] + w * c[2];
                if (u < -1e-9 || v < -1e-9 || w < -1e-9 || depth < depths[sample]) {
                    continue;
                }
                if (asFilm) {
                    double slant = 1 - Math.abs(u * a[5] + v * b[5] + w * c[5]);
                    colours[sample] = mix(colours[sample], FILM, 0.03 + 0.3 * slant * slant * slant);
                } else {
                    int band = (int) ((u * a[4] + v * b[4] + w * c[4]) * wallColours.length);
                    int colour = paint > 0 || seeThrough ? paints[paint] : wallColours[band];
                    colours[sample] = lit(colour, Math.max(0, side * (u * a[3] + v * b[3] + w * c[3])));
                    depths[sample] = (float) depth;
                }
            }
        }
    }

    /** The sheen shows the form of a surface that is too dark for shade to do so. */
    private int lit(int colour, double light) {
        double sheen = 0.2 * light * light * light * light;
        return mix(mix(colour, 0, (seeThrough ? 0.15 : 0.45) * (1 - light)), WHITE, sheen);
    }

    private void paintLines(int[] points, int[] inks, int thickness) {
        for (int at = 4; at < points.length; at += 4) {
            if (points[at + 3] != Model.MOVE) {
                double[] from = sampleOf(points, at - 4), to = sampleOf(points, at);
                int steps = 1 + (int) Math.max(Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1]));
                for (int step = 0; step <= steps; step++) {
                    double share = (double) step / steps;
                    stamp(
                            (int) Math.round(from[0] + share * (to[0] - from[0]) - (thickness - 1) / 2.0),
                            (int) Math.round(from[1] + share * (to[1] - from[1]) - (thickness - 1) / 2.0),
                            (float) (from[2] + share * (to[2] - from[2]) + LIFT * SAMPLES),
                            thickness,
                            inks[points[at + 3]]);
                }
            }
        }
    }

    private void stamp(int left, int top, float depth, int size, int colour) {
        for (int y = Math.max(0, top); y < Math.min(height, top + size); y++) {
            for (int x = Math.max(0, left); x < Math.min(width, left + size); x++) {
                if (depth >= depths[y * width + x]) {
                    depths[y * width + x] = depth;
                    colours[y * width + x] = colour;
                }
            }
        }
    }

    /** Red, green and blue of each pixel, row by row. */
    private byte[] pixels() {
        int columns = camera.width();
        byte[] pixels = new byte[3 * columns * camera.height()];
        for (int pixel = 0; pixel < pixels.length / 3; pixel++) {
            int first = SAMPLES * (pixel / columns * width + pixel % columns), redAndBlue = 0, green = 0;
            for (int sample = 0; sample < SAMPLES * SAMPLES; sample++) {
                int colour = colours[first + sample / SAMPLES * width + sample % SAMPLES];
                redAndBlue += colour & 0xff00ff;
                green += colour >> 8 & 0xff;
            }
            pixels[3 * pixel] = (byte) ((redAndBlue >> 16) / (SAMPLES * SAMPLES));
            pixels[3 * pixel + 1] = (byte) (green / (SAMPLES * SAMPLES));
            pixels[3 * pixel + 2] = (byte) ((redAndBlue & 0xffff) / (SAMPLES * SAMPLES));
        }
        return pixels;
    }

    private static int mix(int colour, int other, double share) {
        int weight = (int) (256 * share), rest = 256 - weight;
        int redAndBlue = ((colour & 0xff00ff) * rest + (other & 0xff00ff) * weight) >>> 8;
        int green = ((colour & 0xff00) * rest + (other & 0xff00) * weight) >>> 8;
        return (redAndBlue & 0xff00ff) | (green & 0xff00);
    }

    private static int[] rgb(List<String> colours) {
        return colours.stream().mapToInt(Raster::rgb).toArray();
    }

    private static int rgb(String colour) {
        return Integer.parseInt(colour.substring(1), 16);
    }
}
