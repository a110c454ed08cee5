package org.thalweg.app.internal.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.report.svg.Axis;
import org.thalweg.app.internal.report.svg.Markup;
import org.thalweg.app.internal.report.svg.Palette;

/** A plot of lines or points. A point that is not finite, or not positive on a logarithmic axis, leaves a gap in its line. */
public final class Plot {
    private static final int WIDTH = 420;
    private static final int HEIGHT = 260;
    private static final int TOP = 26;
    private static final int BOTTOM = HEIGHT - 42;
    private static final int RIGHT = WIDTH - 22;
    private static final int MOST_MARKERS = 40;
    private static final double LETTER_WIDTH = 7.2;

    /** In a series longer than this, only one point is marked in each square of so many pixels. */
    private static final int CROWD = 500, CROWDED_SQUARE = 4;

    private static final List<String> COLOURS = List.of(
            Palette.BLUE,
            Palette.ORANGE,
            Palette.GREEN,
            Palette.PURPLE,
            "#c2367f",
            "#12939a",
            "#8a7a12",
            Palette.INK,
            "#e08a00",
            "#6fa8dc");

    /** The most room that the reference slopes take, in pixels. */
    private static final int SLOPES_WIDTH = 80, SLOPES_HEIGHT = 60, SLOPE_LABEL_HEIGHT = 11;

    private final String title;
    private final String xLabel;
    private final String yLabel;
    private final List<Series> series = new ArrayList<>();
    private boolean logX;
    private boolean logY;
    private List<Integer> slopes = List.of();
    private List<String> categories = List.of();
    private String note = "";

    /** A point with a label is always marked, and shows the label under the pointer. */
    public record Point(double x, double y, String label) {}

    public enum Style {
        LINE,
        DOTS,
        /** In grey, for values that cannot be relied on. */
        CROSSES
    }

    private record Series(String name, List<Point> points, Style style) {}

    /** The axes, and the pixel at which the plotting area starts. */
    private record Area(Axis xAxis, Axis yAxis, double left) {
        double x(double value) {
            return left + xAxis.fraction(value) * (RIGHT - left);
        }

        double y(double value) {
            return BOTTOM - yAxis.fraction(value) * (BOTTOM - TOP);
        }
    }

    public Plot(String title, String xLabel, String yLabel) {
        this.title = title;
        this.xLabel = xLabel;
        this.yLabel = yLabel;
    }

    public Plot series(String name, double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(name + " has " + x.length + " x values but " + y.length + " y values");
        }
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            points.add(new Point(x[i], y[i], ""));
        }
        return series(name, points, Style.LINE);
    }

    public Plot series(String name, List<Point> points, Style style) {
        series.add(new Series(name, points, style));
        return this;
    }

    /** Names the values 0, 1, 2 and so on of x. Names that do not fit are numbered, and listed in the caption. */
    public Plot categories(List<String> names) {
        categories = List.copyOf(names);
        return this;
    }

    public Plot logY() {
        logY = true;
        return this;
    }

    public Plot logX() {
        logX = true;
        return this;
    }

    /** Makes both axes logarithmic, and shows in a corner how steep these powers of x are, in rising order. */
    public Plot slopes(List<Integer> powers) {
        slopes = List.copyOf(powers);
        return logX().logY();
    }

    /** Sets a sentence for the caption. */
    public Plot note(String text) {
        note = text;
        return this;
    }

    void draw(Markup out) {
        List<Point> all = series.stream().flatMap(s -> s.points().stream()).toList();
        List<Point> shown = all.stream().filter(this::canShow).toList();
        out.open("figure").element("h3", title);
        if (shown.isEmpty()) {
            out.open("p", "note")
                    .text(("There are no values to plot. " + note).strip())
                    .close()
                    .close();
            return;
        }
        Area area = areaAround(shown);
        out.open("svg", "plot")
                .set("role", "img")
                .set("aria-label", title)
                .set("viewBox", "0 0 " + WIDTH + " " + HEIGHT);
        drawAxes(out, area);
        if (!slopes.isEmpty()) {
            drawSlopes(out, area);
        }
        for (int i = 0; i < series.size(); i++) {
            drawSeries(out, area, i);
        }
        out.close().open("figcaption");
        drawKey(out);
        for (int i = 0; i < categories.size() && !categoriesFit(); i++) {
            out.open("span", "key")
                    .element("b", (i + 1) + " ")
                    .text(categories.get(i))
                    .close();
        }
        if (shown.size() < all.size()) {
            out.text("Left out, as not " + (logY ? "positive and " : "") + "finite: ")
                    .text((all.size() - shown.size()) + " of " + all.size() + " values. ");
        }
        out.text(note).close().close();
    }

    private void drawKey(Markup out) {
        for (int i = 0; i < series.size(); i++) {
            Style style = series.get(i).style();
            if (series.get(i).points().isEmpty() || (series.size() == 1 && style != Style.CROSSES)) {
                continue;
            }
            out.open("span", "key");
            if (style == Style.CROSSES) {
                out.element("b", "× ");
            } else {
                out.open("i", Report.nameOf(style))
                        .set("style", "background:" + colourOf(i))
                        .close();
            }
            out.text(series.get(i).name()).close();
        }
    }

    private boolean categoriesFit() {
        return categories.stream().allMatch(name -> LETTER_WIDTH * name.length() * (categories.size() + 1) < RIGHT);
    }

    private boolean canShow(Point point) {
        return Axis.canShow(point.x(), logX) && Axis.canShow(point.y(), logY);
    }

    private Area areaAround(List<Point> points) {
        DoubleSummaryStatistics x = new DoubleSummaryStatistics(), y = new DoubleSummaryStatistics();
        boolean xCounts = true, yCounts = true;
        for (Point point : points) {
            x.accept(point.x());
            y.accept(point.y());
            xCounts &= point.x() == Math.rint(point.x());
            yCounts &= point.y() == Math.rint(point.y());
        }
        Axis yAxis = logY
                ? Axis.logarithmic(y.getMin(), y.getMax(), 6)
                : Axis.linear(y.getMin(), y.getMax(), 6, yCounts ? 1 : 0);
        int longest =
                yAxis.ticks().stream().mapToInt(t -> t.label().length()).max().orElseThrow();
        Axis xAxis = !categories.isEmpty()
                ? Axis.ofCategories(categories, categoriesFit())
                : logX
                        ? Axis.logarithmic(x.getMin(), x.getMax(), 6)
                        : Axis.linear(x.getMin(), x.getMax(), 7, xCounts ? 1 : 0);
        return new Area(xAxis, yAxis, 10 + LETTER_WIDTH * Math.max(longest, 4));
    }

    private void drawAxes(Markup out, Area area) {
        for (Axis.Tick tick : area.yAxis().ticks()) {
            double y = area.y(tick.value());
            drawLine(out, area.left(), y, RIGHT, y, y == BOTTOM ? Palette.MUTED : Palette.RULE);
            drawText(out, area.left() - 7, y + 4, "end", tick.label());
        }
        for (Axis.Tick tick : area.xAxis().ticks()) {
            double x = area.x(tick.value());
            drawLine(out, x, BOTTOM, x, BOTTOM + 4, Palette.MUTED);
            drawText(out, x, BOTTOM + 18, "middle", tick.label());
        }
        drawText(out, (area.left() + RIGHT) / 2, HEIGHT - 6, "middle", logX ? xLabel + " (log scale)" : xLabel);
        drawText(out, 0, 11, "start", logY ? yLabel + " (log scale)" : yLabel);
    }

    /** A fan in the lower right corner, which errors that rise with x leave free. */
    private void drawSlopes(Markup out, Area area) {
        double x = area.xAxis().max(), y = area.yAxis().max();
        double rise = (area.y(y / 2) - area.y(y)) / (area.x(x) - area.x(x / 2));
        double width = Math.min(SLOPES_WIDTH, SLOPES_HEIGHT / (rise * slopes.get(slopes.size() - 1)));
        double right = RIGHT - 4, base = BOTTOM - 8;
        out.open("g", "slopes");
        double label = Double.POSITIVE_INFINITY;
        for (int power : slopes) {
            double top = base - power * rise * width;
            label = Math.min(top + 4, label - SLOPE_LABEL_HEIGHT); // a flat fan would pile its labels up
            drawLine(out, right - width, base, right, top, Palette.MUTED);
            drawText(out, right + 4, label, "start", Integer.toString(power));
        }
        out.close();
    }

    private void drawSeries(Markup out, Area area, int index) {
        List<Point> points = series.get(index).points();
        Style style = series.get(index).style();
        var path = new StringBuilder();
        Set<Integer> marked = new HashSet<>();
        out.open("g", "series").set("fill", colourOf(index));
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            if (!canShow(point)) {
                continue;
            }
            double x = area.x(point.x()), y = area.y(point.y());
            boolean starts = i == 0 || !canShow(points.get(i - 1));
            boolean ends = i + 1 == points.size() || !canShow(points.get(i + 1));
            if (style == Style.LINE) {
                path.append(starts ? 'M' : 'L').append(pixel(x, y));
            }
            if (style == Style.LINE && point.label().isEmpty()) {
                if (ends || points.size() <= MOST_MARKERS) {
                    out.open("circle").set("cx", x).set("cy", y).set("r", 2.2).closeEmpty();
                }
            } else if (points.size() <= CROWD
                    || marked.add(WIDTH * (int) (y / CROWDED_SQUARE) + (int) (x / CROWDED_SQUARE))) {
                drawMark(out, style, x, y, point.label());
            }
        }
        if (style == Style.LINE) {
            out.open("path")
                    .set("stroke", colourOf(index))
                    .set("d", path.toString())
                    .closeEmpty();
        }
        out.close();
    }

    private static void drawMark(Markup out, Style style, double x, double y, String label) {
        if (style == Style.CROSSES) {
            out.open("path", "cross").set("d", "M" + pixel(x, y) + "m-3 -3l6 6m0 -6l-6 6");
        } else {
            out.open("circle").set("cx", x).set("cy", y).set("r", 3);
        }
        out.element("title", label).close();
    }

    private static String pixel(double x, double y) {
        return Numbers.toDecimals(x, 1) + " " + Numbers.toDecimals(y, 1);
    }

    private static String colourOf(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    private static void drawLine(Markup out, double x1, double y1, double x2, double y2, String colour) {
        out.open("line").set("x1", x1).set("y1", y1).set("x2", x2).set("y2", y2);
        out.set("stroke", colour).closeEmpty();
    }

    private static void drawText(Markup out, double x, double y, String anchor, String text) {
        out.open("text")
                .set("x", x)
                .set("y", y)
                .set("text-anchor", anchor)
                .text(text)
                .close();
    }
}
