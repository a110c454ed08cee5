package org.thalweg.app.internal.report.view;

import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.thalweg.app.internal.report.svg.Markup;
import org.thalweg.app.internal.report.svg.Palette;

/** A model as an SVG picture: a shaded image, under names and axes that stay sharp. */
final class Still {
    /** In pixels. */
    private static final double LEADER = 30, LINE = 16, CHARACTER = 7.6, AXIS = 22;

    private final Markup out;
    private final Camera camera;

    /** The middle and half the width of each name so far. */
    private final List<double[]> taken = new ArrayList<>();

    private Still(Markup out, Camera camera) {
        this.out = out;
        this.camera = camera;
    }

    /** Fills an {@code svg} element that was just opened, and closes it. */
    static void draw(Markup out, String title, Model model, boolean seeThrough) {
        var camera = new Camera(model);
        out.set("width", camera.width())
                .set("height", camera.height())
                .set("viewBox", "0 0 " + camera.width() + " " + camera.height())
                .set("font-size", 13)
                .set("text-anchor", "middle")
                .element("title", title);
        String image = Base64.getEncoder().encodeToString(Raster.png(model, camera, seeThrough));
        out.open("image").set("width", camera.width()).set("height", camera.height());
        out.set("href", "data:image/png;base64," + image).closeEmpty();
        var still = new Still(out, camera);
        still.drawAxes();
        model.labels.forEach(still::drawLabel);
        out.close();
    }

    private void drawAxes() {
        double x = AXIS + 6, y = camera.height() - AXIS - 2;
        for (int axis = 0; axis < 3; axis++) {
            double[] way = Camera.turn(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0);
            line(x, y, x + AXIS * way[0], y - AXIS * way[1], Palette.MUTED).closeEmpty();
            text(x + (AXIS + 9) * way[0], y - (AXIS + 9) * way[1], Palette.MUTED);
            out.text("xyz".substring(axis, axis + 1)).close();
        }
    }

    /** The leader leaves along the normal, and is dashed if the part faces away. */
    private void drawLabel(Model.Label label) {
        double[] from = camera.project(toArray(label.place())), normal = Camera.turn(toArray(label.normal()));
        double angle = Math.atan2(-normal[1], normal[0]),
                half = CHARACTER * label.name().length() / 2 + 3;
        double cos = Math.cos(angle), sin = Math.sin(angle);
        double x = Math.max(half, Math.min(camera.width() - half, from[0] + (LEADER + half) * cos));
        double y = Math.max(LINE / 2, Math.min(camera.height() - LINE / 2, from[1] + (LEADER + LINE / 2) * sin));
        double way = y < camera.height() / 2.0 ? LINE : -LINE;
        while (overlaps(x, y, half)) {
            y += way;
        }
        taken.add(new double[] {x, y, half});
        line(from[0], from[1], x - half * cos, y - LINE / 2 * sin, Palette.INK)
                .set("stroke-dasharray", normal[2] < 0 ? "2 2" : "none")
                .closeEmpty();
        text(x, y, label.colour())
                .set("font-weight", "600")
                .set("stroke", "#fff")
                .set("stroke-width", 4)
                .set("stroke-linejoin", "round")
                .set("paint-order", "stroke")
                .text(label.name())
                .close();
    }

    private boolean overlaps(double x, double y, double half) {
        return taken.stream()
                .anyMatch(other -> Math.abs(other[0] - x) < other[2] + half && Math.abs(other[1] - y) < LINE);
    }

    private Markup line(double fromX, double fromY, double toX, double toY, String colour) {
        return out.open("line")
                .set("x1", fromX)
                .set("y1", fromY)
                .set("x2", toX)
                .set("y2", toY)
                .set("stroke", colour);
    }

    private Markup text(double x, double y, String colour) {
        return out.open("text").set("x", x).set("y", y + 4).set("fill", colour);
    }

    private static double[] toArray(List<Integer> numbers) {
        return numbers.stream().mapToDouble(number -> number).toArray();
    }
}
