package org.thalweg.bench.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Parallel channels across the cold plate between two headers, inside the rim that a design has too. Lengths are in metres.
 *
 * @param header the length that the fins leave free at each end
 */
record StraightChannels(int count, double width, double header) {
    /** Of the case: the plate, its ports, and the least widths. */
    private static final double LENGTH = 0.020, BREADTH = 0.016, PORT = 0.004, LEAST_WIDTH = 0.001, WALL = 0.0006;

    /** Beside a port, a design's rim runs out over this distance. */
    private static final double FLARE = 0.0006;

    /** Up to as many as fit, each as narrow and as wide as they can be, with three lengths of header. */
    static List<StraightChannels> sweep() {
        List<StraightChannels> all = new ArrayList<>();
        for (int count = 6; widest(count) >= LEAST_WIDTH; count++) {
            for (double width : new double[] {LEAST_WIDTH, widest(count)}) {
                for (double header : new double[] {0.001, 0.002, 0.003}) {
                    all.add(new StraightChannels(count, width, header));
                }
            }
        }
        return all;
    }

    private static double widest(int count) {
        return (BREADTH - (count + 1) * WALL) / count;
    }

    /** As {@code design.keep_solid} takes it. */
    List<Map<String, Object>> solid() {
        List<Map<String, Object>> shapes = new ArrayList<>(List.of(rim(0, 1), rim(BREADTH, -1)));
        double fin = (BREADTH - 2 * WALL - count * width) / (count - 1);
        for (int before = 1; before < count; before++) {
            double low = WALL + before * width + (before - 1) * fin;
            shapes.add(Map.of("box", new double[][] {{WALL + header, low}, {LENGTH - WALL - header, low + fin}}));
        }
        return shapes;
    }

    private static Map<String, Object> rim(double edge, int inward) {
        double inner = edge + inward * WALL, port = edge + inward * (BREADTH - PORT) / 2, flare = port - inward * FLARE;
        return Map.of("polygon", new double[][] {
            {0, edge},
            {LENGTH, edge},
            {LENGTH, port},
            {LENGTH - WALL, flare},
            {LENGTH - WALL, inner},
            {WALL, inner},
            {WALL, flare},
            {0, port}
        });
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT, "%d channels of %.2f mm, headers of %.0f mm", count, 1e3 * width, 1e3 * header);
    }
}
