package org.thalweg.app.internal.report;

import java.util.List;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.report.svg.Axis;
import org.thalweg.app.internal.report.svg.Markup;
import org.thalweg.app.internal.report.svg.PathData;
import org.thalweg.mesh.internal.Bounds;

/**
 * Maps a box in the case's units to pixels, measured from its top left corner.
 *
 * @param scaleX pixels per unit of length
 */
record Frame(Bounds bounds, double scaleX, double scaleY) {
    /** Paths are rounded to a tenth of a pixel, which is still smooth in print. */
    private static final double STEPS_PER_PIXEL = 10;

    /** The aspect ratio beyond which nothing could be read in a picture drawn to scale. */
    private static final double SLENDER = 20;

    private static final double PAGE_WIDTH = 940;
    private static final double PAGE_HEIGHT = 520;

    /** The largest picture of the true shape that fits a size in pixels. */
    static Frame toScale(Bounds bounds, double width, double height) {
        double scale = Math.min(width / bounds.extent(0), height / bounds.extent(1));
        return new Frame(bounds, scale, scale);
    }

    /** The frame of a picture in the report. A very slender domain is widened by a round factor. */
    static Frame onPage(Bounds bounds) {
        double aspect = bounds.extent(0) / bounds.extent(1), slenderness = Math.max(aspect, 1 / aspect);
        double stretch =
                slenderness > SLENDER ? Axis.roundBelow(slenderness / 5).doubleValue() : 1;
        Frame frame = toScale(bounds, PAGE_WIDTH, PAGE_HEIGHT);
        return aspect > 1
                ? new Frame(bounds, frame.scaleX, frame.scaleY * stretch)
                : new Frame(bounds, frame.scaleX * stretch, frame.scaleY);
    }

    /** This frame, shrunk if need be to a share of the greatest height on the page. */
    Frame noHigherThan(double share) {
        double factor = Math.min(1, share * PAGE_HEIGHT / height());
        return new Frame(bounds, factor * scaleX, factor * scaleY);
    }

    double x(double worldX) {
        return (worldX - bounds.min(0)) * scaleX;
    }

    double y(double worldY) {
        return (bounds.max(1) - worldY) * scaleY;
    }

    double width() {
        return bounds.extent(0) * scaleX;
    }

    double height() {
        return bounds.extent(1) * scaleY;
    }

    /** Whether pictures are better stacked than set side by side. */
    boolean isWide() {
        return width() > 1.8 * height();
    }

    /** A sentence that says how the picture is distorted, with a leading space; empty if it is to scale. */
    String distortion() {
        if (scaleX == scaleY) {
            return "";
        }
        String factor = Numbers.rounded(Math.max(scaleX / scaleY, scaleY / scaleX), 2);
        return (scaleY > scaleX ? " Heights" : " Widths") + " are magnified " + factor + " times.";
    }

    /** Opens a picture that shrinks with the page. What is placed in it by percentages keeps its size in pixels. */
    Markup openPicture(Markup out, String description) {
        String width = Numbers.toDecimals(width(), 2), height = Numbers.toDecimals(height(), 2);
        return out.open("svg", "picture")
                .set("role", "img")
                .set("aria-label", description)
                .set("style", "max-width:" + width + "px;aspect-ratio:" + width + "/" + height);
    }

    /** Opens the layer of a picture that holds {@link #path paths}. */
    Markup openPaths(Markup out) {
        return openLayer(out, width() * STEPS_PER_PIXEL, height() * STEPS_PER_PIXEL);
    }

    /** Opens a layer that fills the picture and has its own units. */
    static Markup openLayer(Markup out, double width, double height) {
        return out.open("svg")
                .set("viewBox", "0 0 " + Numbers.toDecimals(width, 2) + " " + Numbers.toDecimals(height, 2))
                .set("preserveAspectRatio", "none")
                .set("overflow", "visible");
    }

    /** The path through closed polygons that are given in the case's units. */
    String path(List<double[]> polygons) {
        return inSteps().wholePixelPath(polygons);
    }

    /** The same for open lines. */
    String openPath(List<double[]> lines) {
        var path = new PathData();
        lines.forEach(line -> path.addLine(inSteps().pixels(line)));
        return path.toString();
    }

    String wholePixelPath(List<double[]> polygons) {
        var path = new PathData();
        polygons.forEach(polygon -> path.addPolygon(pixels(polygon)));
        return path.toString();
    }

    private Frame inSteps() {
        return new Frame(bounds, scaleX * STEPS_PER_PIXEL, scaleY * STEPS_PER_PIXEL);
    }

    double[] pixels(double[] points) {
        double[] pixels = new double[points.length];
        for (int at = 0; at < points.length; at += 2) {
            pixels[at] = x(points[at]);
            pixels[at + 1] = y(points[at + 1]);
        }
        return pixels;
    }
}
