package org.thalweg.app.internal.report;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.report.Annotations.Placement;
import org.thalweg.app.internal.report.stream.Streamlines;
import org.thalweg.app.internal.report.svg.Markup;
import org.thalweg.app.internal.report.svg.Palette;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Boundary;

/**
 * Drawings of a channel. One in 3D is a shaded picture. In the files of one in 2D, each region is one closed, even-odd path in the case's own coordinates, so it
 * can be taken into CAD; a transform on the group {@code shape} scales it to pixels and turns y up.
 */
public final class Drawings {
    /** Coordinates are written to this many digits of the domain's diagonal. */
    private static final int DIGITS = 9;

    /** Viewers work in single precision, so a shape more diagonals than this from the origin is moved to it. */
    private static final double FAR = 100;

    private static final double KEY_HEIGHT = 22;

    private Drawings() {}

    /** The fluid (path {@code fluid}) in the space it was offered (path {@code domain}), with the ports and a scale. */
    public static String shape(Scene scene) {
        return shape(scene, OptionalDouble.empty());
    }

    /** The same drawing on a sheet whose size in millimetres makes the shape its true size. */
    public static String shapeAtTrueSize(Scene scene, double millimetresPerUnit) {
        return shape(scene, OptionalDouble.of(millimetresPerUnit));
    }

    private static String shape(Scene scene, OptionalDouble millimetresPerUnit) {
        if (scene.domain().dim() == 3) {
            return Views.of(scene).svg();
        }
        Frame frame = frameOfFile(scene.domain());
        var annotations = new Annotations(frame, scene.fluid(), scene.ports(), Marks.NONE);
        return file("The shape of the channel", frame, Region.of(scene), annotations, millimetresPerUnit);
    }

    /** The domain, the part of it that is open to design, and every named boundary. */
    public static String setUp(SimplexMesh domain, Set<Integer> designLabels, List<Boundary> boundaries) {
        return setUp(domain, domain, designLabels, boundaries);
    }

    /** The same on a plate. What the domain leaves of it is kept solid. */
    public static String setUp(
            SimplexMesh plate, SimplexMesh domain, Set<Integer> designLabels, List<Boundary> boundaries) {
        return setUp(new Scene(plate, domain, boundaries).within(domain, designLabels), Marks.NONE);
    }

    /** The same of a scene with a space, and with its heat. */
    public static String setUp(Scene scene, Marks marks) {
        SimplexMesh plate = scene.domain();
        if (plate.dim() == 3) {
            return Views.ofSetUp(scene, marks).svg();
        }
        Frame frame = frameOfFile(plate);
        List<Region> regions = Region.ofSetUp(plate, scene.space().orElseThrow(), marks);
        var annotations = new Annotations(frame, marks.bodyOf(scene), scene.boundaries(), marks);
        return file("The set-up of the case", frame, regions, annotations, OptionalDouble.empty());
    }

    /** The shape as a figure of the report. */
    static void drawShape(Markup out, Scene scene, Streamlines streamlines, Frame frame) {
        var annotations = new Annotations(frame, scene.fluid(), scene.ports(), Marks.NONE);
        List<Region> regions = Region.of(scene);
        var padding = new StringBuilder("padding:");
        for (double margin :
                new double[] {annotations.top(), annotations.right(), annotations.bottom(), annotations.left()}) {
            padding.append(' ').append(Math.round(margin)).append("px");
        }
        out.open("figure").open("div").set("style", padding.toString());
        frame.openPaths(frame.openPicture(out, "The shape of the channel"));
        regions.forEach(region -> region.draw(out, frame));
        out.open("path", "edge streamlines")
                .set("d", frame.openPath(streamlines.even()))
                .closeEmpty();
        out.open("path", "edge streamlines weak")
                .set("d", frame.openPath(streamlines.inEddies()))
                .closeEmpty();
        annotations.draw(out.close(), Placement.PERCENTAGES);
        out.close().close().open("figcaption", "centred");
        for (Region region : regions) {
            out.open("span", "key").open("i").set("style", "background:" + region.fill());
            out.close().text(region.meaning()).close();
        }
        Bounds bounds = frame.bounds();
        out.open("br").closeEmpty();
        out.text(Numbers.rounded(bounds.extent(0), 4) + " × " + Numbers.rounded(bounds.extent(1), 4))
                .text(" overall, in the case's units." + frame.distortion())
                .text(streamlines.even().isEmpty() ? "" : " Equal flow rates pass between the streamlines.")
                .text(streamlines.inEddies().isEmpty() ? "" : " Dashed ones mark weaker eddies.")
                .close()
                .close();
    }

    private static Frame frameOfFile(SimplexMesh plate) {
        return Frame.toScale(plate.bounds(), 900, 560);
    }

    private static String file(
            String title,
            Frame frame,
            List<Region> regions,
            Annotations annotations,
            OptionalDouble millimetresPerUnit) {
        boolean hasKey = regions.size() > 1 || !regions.get(0).id().equals("fluid");
        double left = Math.ceil(annotations.left()), top = Math.ceil(annotations.top());
        double content = Math.max(frame.width() + annotations.right(), hasKey ? keyWidth(regions) : 0);
        double keyTop = frame.height() + annotations.bottom() - 6;
        long width = Math.round(left + content), height = Math.round(top + keyTop + 6 + (hasKey ? KEY_HEIGHT : 0));

        var out = new Markup().verbatim("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        out.open("svg")
                .set("xmlns", "http://www.w3.org/2000/svg")
                .set("width", lengthOnSheet(width, frame, millimetresPerUnit))
                .set("height", lengthOnSheet(height, frame, millimetresPerUnit))
                .set("viewBox", "0 0 " + width + " " + height)
                .set("font-family", "Helvetica, Arial, sans-serif")
                .set("font-size", 13)
                .element("title", title);
        // A browser obeys this and shows even a chip at a readable size. CAD programs and printers do not.
        out.element("style", "@media screen{svg:root{background:#fff;width:" + width + "px;height:" + height + "px}}");
        out.open("g").set("transform", "translate(" + Math.round(left) + " " + Math.round(top) + ")");
        drawExactly(out, regions, frame);
        annotations.draw(out.open("g").set("id", "annotations"), Placement.PIXELS);
        if (hasKey) {
            drawKey(out, regions, keyTop);
        }
        return out.close().close().close().text("\n").toString();
    }

    private static String lengthOnSheet(long pixels, Frame frame, OptionalDouble millimetresPerUnit) {
        return millimetresPerUnit.isEmpty()
                ? Long.toString(pixels)
                : Numbers.rounded(pixels / frame.scaleX() * millimetresPerUnit.getAsDouble(), DIGITS) + "mm";
    }

    private static void drawExactly(Markup out, List<Region> regions, Frame frame) {
        Bounds bounds = frame.bounds();
        boolean far = Math.max(Math.abs(bounds.min(0)), Math.abs(bounds.min(1))) > FAR * bounds.diagonal();
        double[] origin = far ? new double[] {bounds.min(0), bounds.min(1)} : new double[2];
        int decimals = DIGITS - (int) Math.floor(Math.log10(bounds.diagonal()));
        String scale = Numbers.rounded(frame.scaleX(), DIGITS);
        String shift = Numbers.toDecimals(frame.x(origin[0]), 4) + " " + Numbers.toDecimals(frame.y(origin[1]), 4);
        out.open("g")
                .set("id", "shape")
                .set("data-origin", origin[0] + " " + origin[1])
                .set("transform", "matrix(" + scale + " 0 0 -" + scale + " " + shift + ")")
                .set("stroke-width", Numbers.rounded(1.2 / frame.scaleX(), 3))
                .set("stroke-linejoin", "round")
                .element("desc", "In the case's units, measured from (" + origin[0] + ", " + origin[1] + ").");
        for (Region region : regions) {
            var path = new StringBuilder();
            for (double[] polygon : region.polygons()) {
                for (int at = 0; at < polygon.length; at++) {
                    path.append(at == 0 ? 'M' : at % 2 == 0 ? 'L' : ' ')
                            .append(Numbers.toDecimals(polygon[at] - origin[at % 2], decimals));
                }
                path.append('Z');
            }
            region.openPath(out, path.toString()).set("id", region.id()).closeEmpty();
        }
        out.close();
    }

    private static void drawKey(Markup out, List<Region> regions, double top) {
        for (int i = 0; i < regions.size(); i++) {
            double x = keyWidth(regions.subList(0, i));
            out.open("rect")
                    .set("x", x)
                    .set("y", top)
                    .set("width", 12)
                    .set("height", 12)
                    .set("fill", regions.get(i).fill())
                    .set("stroke", Palette.SOLID_EDGE)
                    .closeEmpty();
            out.open("text").set("x", x + 18).set("y", top + 10.5).set("fill", Palette.MUTED);
            out.text(regions.get(i).meaning()).close();
        }
    }

    private static double keyWidth(List<Region> regions) {
        double width = 0;
        for (Region region : regions) {
            width += 30 + Callout.CHARACTER_WIDTH * region.meaning().length();
        }
        return width;
    }
}
