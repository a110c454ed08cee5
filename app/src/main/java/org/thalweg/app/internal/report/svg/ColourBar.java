package org.thalweg.app.internal.report.svg;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.thalweg.app.internal.Numbers;
import org.thalweg.mesh.internal.SimplexMesh;

/**
 * Bands of colour for the values of a field.
 *
 * @param bands has a tick at each end of each band
 * @param min the least value of the field, which may lie beyond the bands, as may {@code max}
 */
public record ColourBar(Axis bands, ColourMap map, double min, double max) {
    private static final int MOST_BANDS = 32;
    private static final int SAMPLES = 4000;

    /** The share of the mesh at each end of the values that may fall outside the colour bar. */
    private static final double TAIL = 0.005;

    /** An extreme is an outlier if it is further than this share of the range from the rest of the values. */
    private static final double OUTLIER = 0.25;

    /** For values at the vertices; empty if some are not finite. */
    public static Optional<ColourBar> of(SimplexMesh mesh, double[] field, ColourMap map) {
        double min = Double.POSITIVE_INFINITY, max = Double.NEGATIVE_INFINITY;
        for (double value : field) {
            min = Math.min(min, value);
            max = Math.max(max, value);
        }
        if (!Axis.canShow(min, false) || !Axis.canShow(max, false)) {
            return Optional.empty();
        }
        double[] sorted = sampledEvenly(mesh, field);
        Arrays.sort(sorted);
        int tail = (int) (TAIL * SAMPLES);
        double low = sorted[tail], high = sorted[SAMPLES - 1 - tail], margin = OUTLIER * (high - low);
        Axis bands = low == high
                ? Axis.linear(min, max, MOST_BANDS, 0)
                : Axis.linear(min < low - margin ? low : min, max > high + margin ? high : max, MOST_BANDS, 0);
        return Optional.of(new ColourBar(bands, map, min, max));
    }

    /** Adapted meshes crowd their vertices at singularities, so quantiles must go by measure, not by count. */
    private static double[] sampledEvenly(SimplexMesh mesh, double[] field) {
        double[] values = new double[SAMPLES];
        double spacing = mesh.measure() / SAMPLES, covered = 0;
        int cell = -1, corners = mesh.dim() + 1;
        for (int sample = 0; sample < SAMPLES; sample++) {
            while (covered < (sample + 0.5) * spacing && cell + 1 < mesh.cellCount()) {
                covered += mesh.cellMeasure(++cell);
            }
            values[sample] = field[mesh.cellToVertices()[corners * cell + sample % corners]];
        }
        return values;
    }

    /** One for each band, from the lowest. */
    public List<String> colours() {
        int count = bands.ticks().size() - 1;
        return IntStream.range(0, count)
                .mapToObj(band -> map.at((band + 0.5) / count))
                .toList();
    }

    /** Where a value lies on the bar, from 0 to 1. */
    public double fraction(double value) {
        return Math.max(0, Math.min(1, bands.fraction(value)));
    }

    /** Whether some values lie beyond the ends. */
    public boolean clips() {
        double slack = 1e-6 * (bands.max() - bands.min());
        return min < bands.min() - slack || max > bands.max() + slack;
    }

    public void draw(Markup out) {
        out.open("svg", "colour-bar").set("shape-rendering", "crispEdges");
        List<String> colours = colours();
        int count = colours.size();
        for (int band = 0; band < count; band++) {
            out.open("rect")
                    .set("x", Numbers.percent((double) band / count))
                    .set("width", Numbers.percent(1 - (double) band / count))
                    .set("height", 10)
                    .set("fill", colours.get(band))
                    .closeEmpty();
        }
        int longest =
                bands.ticks().stream().mapToInt(t -> t.label().length()).max().orElseThrow();
        for (Axis.Tick tick :
                Axis.linear(bands.min(), bands.max(), longest > 6 ? 5 : 7, 0).ticks()) {
            double fraction = bands.fraction(tick.value());
            if (fraction >= 0 && fraction <= 1) {
                String x = Numbers.percent(fraction);
                out.open("line")
                        .set("x1", x)
                        .set("x2", x)
                        .set("y1", 10)
                        .set("y2", 14)
                        .closeEmpty();
                out.open("text").set("x", x).set("y", 27).text(tick.label()).close();
            }
        }
        out.close();
    }
}
