package org.thalweg.app.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.report.svg.Axis;
import org.thalweg.app.internal.report.svg.Markup;
import org.thalweg.app.internal.report.svg.Palette;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Boundary;

/** The marks, names and scale bar around a shape, and the margins in pixels that they need. */
final class Annotations {
    private static final double PADDING = 16;
    private static final double SCALE_BAR_ROOM = 24;
    private static final int MOST_SHIFTS = 8;

    private final Frame frame;
    private final SimplexMesh mesh;
    private final List<Callout> callouts = new ArrayList<>();

    /** How a position is written: plain pixels suit any program, percentages let a page resize the shape alone. */
    enum Placement {
        PIXELS,
        PERCENTAGES
    }

    Annotations(Frame frame, SimplexMesh mesh, List<Boundary> boundaries, Marks marks) {
        this.frame = frame;
        this.mesh = mesh;
        for (Boundary boundary : boundaries) {
            Callout.on(boundary, marks.after(boundary.name()), mesh, frame).ifPresent(this::addClearOfOthers);
        }
    }

    private void addClearOfOthers(Callout wanted) {
        Callout callout = wanted;
        for (int shift = 0; shift < MOST_SHIFTS && callouts.stream().anyMatch(callout::overlaps); shift++) {
            callout = callout.fartherOut();
        }
        callouts.add(callout);
    }

    double left() {
        return marginFor(0, callout -> -callout.left());
    }

    double right() {
        return marginFor(Math.max(0, scaleBarEnd() - frame.width()), callout -> callout.right() - frame.width());
    }

    double top() {
        return marginFor(0, callout -> -callout.top());
    }

    double bottom() {
        return marginFor(scaleBarDrop() + 6, callout -> callout.bottom() - frame.height());
    }

    private double marginFor(double scaleBarOverhang, ToDoubleFunction<Callout> overhang) {
        return PADDING + callouts.stream().mapToDouble(overhang).reduce(scaleBarOverhang, Math::max);
    }

    /** Draws with the origin at the top left corner of the frame. */
    void draw(Markup out, Placement placement) {
        for (Callout callout : callouts) {
            markBoundary(out, callout.boundary(), placement);
            openAt(out, callout.x(), callout.y(), placement);
            callout.draw(out);
            out.close();
        }
        double length = scaleBarLength() * frame.scaleX(), drop = scaleBarDrop();
        openAt(out, 0, frame.height(), placement)
                .open("rect", "scale-bar")
                .set("y", drop - 1.5)
                .set("width", placement == Placement.PIXELS ? Numbers.toDecimals(length, 2) : shareOfWidth(length))
                .set("height", 3)
                .set("fill", Palette.INK)
                .closeEmpty()
                .close();
        openAt(out, length, frame.height(), placement)
                .open("text", "scale-length")
                .set("x", 7)
                .set("y", drop + 4.5)
                .set("fill", Palette.INK)
                .text(scaleBarLabel())
                .close()
                .close();
    }

    private void markBoundary(Markup out, Boundary boundary, Placement placement) {
        var path = new StringBuilder();
        int last = -1;
        for (int facet : Callout.facetsOf(boundary, mesh)) {
            int from = mesh.facets().vertices()[2 * facet], to = mesh.facets().vertices()[2 * facet + 1];
            if (from != last) {
                appendVertex(path.append('M'), from);
            }
            appendVertex(path.append('L'), to);
            last = to;
        }
        (placement == Placement.PIXELS ? out.open("g") : Frame.openLayer(out, frame.width(), frame.height()))
                .open("path")
                .set("d", path.toString())
                .set("fill", "none")
                .set("stroke", Palette.of(boundary.role()))
                .set("stroke-width", boundary.isPort() ? 3.5 : 2)
                .set("stroke-linecap", "round")
                .set("vector-effect", "non-scaling-stroke")
                .closeEmpty()
                .close();
    }

    private void appendVertex(StringBuilder path, int vertex) {
        path.append(Numbers.toDecimals(frame.x(mesh.coordinates()[2 * vertex]), 1))
                .append(' ')
                .append(Numbers.toDecimals(frame.y(mesh.coordinates()[2 * vertex + 1]), 1));
    }

    private Markup openAt(Markup out, double x, double y, Placement placement) {
        return switch (placement) {
            case PIXELS ->
                out.open("g")
                        .set(
                                "transform",
                                "translate(" + Numbers.toDecimals(x, 2) + " " + Numbers.toDecimals(y, 2) + ")");
            case PERCENTAGES ->
                out.open("svg")
                        .set("x", shareOfWidth(x))
                        .set("y", Numbers.percent(y / frame.height()))
                        .set("overflow", "visible");
        };
    }

    private String shareOfWidth(double pixels) {
        return Numbers.percent(pixels / frame.width());
    }

    private double scaleBarLength() {
        return Axis.roundBelow(Math.max(frame.width() / 4, 60) / frame.scaleX()).doubleValue();
    }

    private String scaleBarLabel() {
        return Numbers.rounded(scaleBarLength(), 1);
    }

    private double scaleBarEnd() {
        return scaleBarLength() * frame.scaleX()
                + 7
                + Callout.CHARACTER_WIDTH * scaleBarLabel().length();
    }

    /** How far below the shape the scale bar lies: under any name that could meet it when the picture shrinks. */
    private double scaleBarDrop() {
        double overhang = 0;
        for (Callout callout : callouts) {
            if (callout.right() > 0 && callout.left() < scaleBarEnd() + frame.width() / 4) {
                overhang = Math.max(overhang, callout.bottom() - frame.height() - 8);
            }
        }
        return overhang + SCALE_BAR_ROOM;
    }
}
