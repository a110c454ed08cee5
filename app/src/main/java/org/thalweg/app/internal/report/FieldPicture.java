package org.thalweg.app.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.report.svg.Axis;
import org.thalweg.app.internal.report.svg.ColourBar;
import org.thalweg.app.internal.report.svg.ColourMap;
import org.thalweg.app.internal.report.svg.Markup;
import org.thalweg.app.internal.report.svg.Palette;
import org.thalweg.mesh.internal.Outline;
import org.thalweg.mesh.internal.SimplexMesh;

/** Draws fields on one 2D mesh as filled contours, each with a colour bar. */
final class FieldPicture {
    private static final int MOST_ISOTHERMS = 16;

    private final Frame frame;
    private final SimplexMesh mesh;
    private final Outline outline;
    private final String fluidPath;
    private final List<Region> solid;

    FieldPicture(Scene scene, SimplexMesh mesh, Frame frame) {
        this.frame = frame;
        this.mesh = mesh;
        outline = Outline.of(mesh);
        fluidPath = frame.path(outline.polygons());
        solid = Region.solidOf(scene);
    }

    void draw(Markup out, String name, double[] field, ColourMap colours) {
        drawFigure(out, name, ColourBar.of(mesh, field, colours), bar -> {
            drawBands(out, name, field, bar, regions -> {});
            return "From " + Numbers.rounded(bar.min(), 4) + " to " + Numbers.rounded(bar.max(), 4) + ".";
        });
    }

    /** With isotherms, the walls between fluid and solid, and the outlines of sources. */
    void drawTemperature(Markup out, String name, double[] field, List<double[]> walls, List<double[]> sources) {
        drawFigure(out, name, ColourBar.of(mesh, field, ColourMap.PLASMA), bar -> {
            List<Axis.Tick> ticks = bar.bands().ticks();
            double band = ticks.get(1).value() - ticks.get(0).value(), range = bar.max() - bar.min();
            int every = ticks.size() > MOST_ISOTHERMS + 1 ? 2 : 1;
            drawBands(out, name, field, bar, regions -> {
                for (int level = 0; level < regions.size(); level++) {
                    if (Math.round(ticks.get(level + 1).value() / band) % every == 0) {
                        drawLines(out, "isotherm", regions.get(level));
                    }
                }
                drawLines(out, "wall", walls);
                drawLines(out, "source", sources);
            });
            return "From " + Numbers.amid(bar.min(), range) + " to " + Numbers.amid(bar.max(), range)
                    + ", with isotherms " + Numbers.rounded(every * band, 2) + " apart."
                    + (walls.isEmpty() ? "" : " White lines bound the fluid.")
                    + (sources.isEmpty() ? "" : " Dashed green ones mark the sources.");
        });
    }

    private void drawLines(Markup out, String kind, List<double[]> polygons) {
        out.open("path", "edge " + kind).set("d", frame.path(polygons)).closeEmpty();
    }

    /** The painter draws the picture, and gives the start of its caption. */
    private void drawFigure(Markup out, String name, Optional<ColourBar> scale, Function<ColourBar, String> painter) {
        out.open("figure").element("h3", name);
        scale.ifPresentOrElse(
                bar -> {
                    String caption = painter.apply(bar);
                    bar.draw(out);
                    out.open("figcaption")
                            .text(caption)
                            .text(bar.clips() ? " Small spots beyond the colour bar have the colour of its end." : "")
                            .text(frame.distortion())
                            .close();
                },
                () -> out.open("p", "note")
                        .text("Not drawn: some values are not finite.")
                        .close());
        out.close();
    }

    /** The overlay is given the region above each level between two bands. */
    private void drawBands(
            Markup out, String name, double[] field, ColourBar bar, Consumer<List<List<double[]>>> overlay) {
        Axis bands = bar.bands();
        List<String> colours = bar.colours();
        int count = colours.size();
        double[] levels = new double[count - 1];
        // Just above each tick, so that a field that equals one but for rounding is not drawn speckled.
        double nudge = 1e-6 * (bands.max() - bands.min());
        Arrays.setAll(levels, level -> bands.ticks().get(level + 1).value() + nudge);
        List<List<double[]>> regions = Contours.above(mesh, outline, field, levels);
        frame.openPaths(frame.openPicture(out, name)).set("fill-rule", "evenodd");
        solid.forEach(region -> region.draw(out, frame));
        for (int band = 0; band < count; band++) {
            out.open("path", "band")
                    .set("fill", colours.get(band))
                    .set("d", band == 0 ? fluidPath : frame.path(regions.get(band - 1)))
                    .closeEmpty();
        }
        overlay.accept(regions);
        out.open("path", "edge")
                .set("fill", "none")
                .set("stroke", Palette.INK)
                .set("d", fluidPath)
                .closeEmpty();
        out.close().close();
    }
}
