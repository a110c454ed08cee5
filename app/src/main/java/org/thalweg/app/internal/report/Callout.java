package org.thalweg.app.internal.report;

import java.util.Optional;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.report.svg.Markup;
import org.thalweg.app.internal.report.svg.Palette;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Boundary;

/**
 * The name of a boundary beside it, with an arrow if it is a port. All lengths are pixels.
 *
 * @param remark follows the name
 * @param x with {@code y}, the point of the boundary that is nearest to its centre
 * @param outX with {@code outY}, the outward unit normal there
 * @param reach how far out the arrow or the leader ends
 */
record Callout(Boundary boundary, String remark, double x, double y, double outX, double outY, double reach) {
    /** An upper estimate for common sans-serif faces at the size of the drawings' text. */
    static final double CHARACTER_WIDTH = 7.6;

    private static final double LINE_HEIGHT = 16;
    private static final double GAP = 5;
    private static final int LONGEST_NAME = 20;

    /** The boundary's facets in a mesh; none if it has no such group. */
    static int[] facetsOf(Boundary boundary, SimplexMesh mesh) {
        return mesh.group(boundary.name(), 1).map(mesh.facets()::in).orElseGet(() -> new int[0]);
    }

    static Optional<Callout> on(Boundary boundary, String remark, SimplexMesh mesh, Frame frame) {
        int[] facets = facetsOf(boundary, mesh);
        double[] ends = new double[4 * facets.length];
        for (int i = 0; i < 2 * facets.length; i++) {
            int vertex = mesh.facets().vertices()[2 * facets[i / 2] + i % 2];
            ends[2 * i] = frame.x(mesh.coordinates()[2 * vertex]);
            ends[2 * i + 1] = frame.y(mesh.coordinates()[2 * vertex + 1]);
        }
        double total = 0, centreX = 0, centreY = 0;
        for (int at = 0; at < ends.length; at += 4) {
            double length = Math.hypot(ends[at + 2] - ends[at], ends[at + 3] - ends[at + 1]);
            total += length;
            centreX += length * (ends[at] + ends[at + 2]) / 2;
            centreY += length * (ends[at + 1] + ends[at + 3]) / 2;
        }
        return nearest(boundary, remark, ends, centreX / total, centreY / total);
    }

    private static Optional<Callout> nearest(
            Boundary boundary, String remark, double[] ends, double centreX, double centreY) {
        Optional<Callout> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (int at = 0; at < ends.length; at += 4) {
            double dx = ends[at + 2] - ends[at], dy = ends[at + 3] - ends[at + 1], length = Math.hypot(dx, dy);
            double along = ((centreX - ends[at]) * dx + (centreY - ends[at + 1]) * dy) / (length * length);
            along = Math.max(0, Math.min(1, along));
            double x = ends[at] + along * dx, y = ends[at + 1] + along * dy;
            if (Math.hypot(x - centreX, y - centreY) < least) {
                least = Math.hypot(x - centreX, y - centreY);
                double reach = boundary.isPort() ? 28 : 12;
                best = Optional.of(new Callout(boundary, remark, x, y, -dy / length, dx / length, reach));
            }
        }
        // Around an obstacle the outward normal points into the hole, where a name seldom fits.
        return best.map(c -> !boundary.isPort() && (centreX - c.x) * c.outX + (centreY - c.y) * c.outY > 1
                ? new Callout(boundary, remark, c.x, c.y, -c.outX, -c.outY, c.reach)
                : c);
    }

    Callout fartherOut() {
        return new Callout(boundary, remark, x, y, outX, outY, reach + LINE_HEIGHT);
    }

    boolean overlaps(Callout other) {
        return left() < other.right() && other.left() < right() && top() < other.bottom() && other.top() < bottom();
    }

    /** The edges of the name. */
    double left() {
        return x + nameX() - (isBeside() ? (outX < 0 ? nameWidth() : 0) : nameWidth() / 2);
    }

    double right() {
        return left() + nameWidth();
    }

    double top() {
        return y + nameY() - LINE_HEIGHT / 2;
    }

    double bottom() {
        return top() + LINE_HEIGHT;
    }

    /** Draws about an origin that lies on the boundary. */
    void draw(Markup out) {
        String colour = Palette.of(boundary.role()), tip = Numbers.toDecimals(reach, 1);
        String line = switch (boundary.role()) {
            case INLET -> "M" + tip + " 0H13m0-3.5L5 0l8 3.5z";
            case OUTLET -> "M5 0H" + tip + "l-8-3.5v7L" + tip + " 0";
            case WALL -> "M0 0H" + tip;
        };
        out.element("title", boundary.name())
                .open("path")
                .set("d", line)
                .set("transform", "rotate(" + Numbers.toDecimals(Math.toDegrees(Math.atan2(outY, outX)), 1) + ")")
                .set("fill", colour)
                .set("stroke", colour)
                .set("stroke-width", boundary.isPort() ? 1.6 : 1)
                .set("stroke-linejoin", "round")
                .closeEmpty();
        out.open("text")
                .set("x", nameX())
                .set("y", nameY() + 4.5)
                .set("text-anchor", isBeside() ? (outX < 0 ? "end" : "start") : "middle")
                .set("fill", colour)
                .text(name())
                .close();
    }

    private boolean isBeside() {
        return Math.abs(outX) > 0.5;
    }

    private double nameX() {
        return outX * (reach + GAP);
    }

    private double nameY() {
        return outY * (reach + GAP + LINE_HEIGHT / 3);
    }

    private double nameWidth() {
        // East Asian characters are twice as wide as others.
        return CHARACTER_WIDTH
                * name().codePoints().map(c -> c < 0x2E80 ? 1 : 2).sum();
    }

    private String name() {
        String name = boundary.name();
        boolean fits = name.codePointCount(0, name.length()) <= LONGEST_NAME;
        return (fits ? name : name.substring(0, name.offsetByCodePoints(0, LONGEST_NAME - 1)) + "…") + remark;
    }
}
