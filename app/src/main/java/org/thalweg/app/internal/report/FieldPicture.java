package org.thalweg.app.internal.report;

import java.util.Arrays;
import java.util.List;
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
        out.open("figure").element("h3", name);
        ColourBar.of(mesh, field, colours)
                .ifPresentOrElse(
                        bar -> draw(out, name, field, bar),
                        () -> out.open("p", "note")
                                .text("Not drawn: some values are not finite.")
                                .close());
        out.close();
    }

    private void draw(Markup out, String name, double[] field, ColourBar bar) {
        drawBands(out, name, field, bar.bands(), bar.colours());
        bar.draw(out);
        out.open("figcaption")
                .text("From " + Numbers.rounded(bar.min(), 4) + " to " + Numbers.rounded(bar.max(), 4) + ".")
                .text(bar.clips() ? " Small spots beyond the colour bar have the colour of its end." : "")
                .text(frame.distortion())
                .close();
    }

    private void drawBands(Markup out, String name, double[] field, Axis bands, List<String> colours) {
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
        out.open("path", "edge")
                .set("fill", "none")
                .set("stroke", Palette.INK)
                .set("d", fluidPath)
                .closeEmpty();
        out.close().close();
    }
}
