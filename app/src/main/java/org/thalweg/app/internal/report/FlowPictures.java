package org.thalweg.app.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.report.svg.ColourMap;
import org.thalweg.app.internal.report.svg.Markup;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.PlaneCut;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.FlowSection;
import org.thalweg.physics.internal.FlowSolution;

/** The speed and the pressure of a flow, side by side. */
final class FlowPictures {
    private static final String AXES = "xyz";

    private FlowPictures() {}

    static void drawPlane(Markup out, Scene scene, FlowField field, Frame frame) {
        drawPair(out, scene, new FlowSection(field.mesh(), field.velocity(), field.pressure()), frame, "");
    }

    /** A plane across an axis. */
    record Plane(int axis, double position) {
        /** As words that follow a title. */
        String where() {
            int[] across = PlaneCut.axesAcross(axis);
            return " at " + AXES.charAt(axis) + " = " + Numbers.brief(position) + " (" + AXES.charAt(across[0])
                    + " to the right, " + AXES.charAt(across[1]) + " up)";
        }

        Optional<SimplexMesh> through(SimplexMesh mesh) {
            return PlaneCut.of(mesh, axis, position).map(PlaneCut::mesh);
        }
    }

    /** The three through the middle of a 3D domain, or of its part that is open to design. */
    static List<Plane> planesThrough(Scene whole) {
        Bounds bounds =
                whole.space().map(Scene.Space::openBounds).orElse(whole.domain().bounds());
        return Stream.of(2, 1, 0)
                .map(axis -> new Plane(axis, bounds.min(axis) + bounds.extent(axis) / 2))
                .toList();
    }

    static void drawSections(Markup out, Scene whole, FlowSolution solution) {
        for (Plane plane : planesThrough(whole)) {
            Optional<SimplexMesh> plate = whole.hasSolid() ? plane.through(whole.domain()) : Optional.empty();
            solution.section(plane.axis(), plane.position()).ifPresent(section -> {
                var scene = new Scene(plate.orElse(section.mesh()), section.mesh(), List.of());
                drawPair(out, scene, section, Frame.onPage(scene.domain().bounds()), plane.where());
            });
        }
    }

    private static void drawPair(Markup out, Scene scene, FlowSection flow, Frame frame, String where) {
        double[] velocity = flow.velocity(), speed = new double[flow.pressure().length];
        int dim = velocity.length / speed.length;
        Arrays.setAll(speed, vertex -> Math.sqrt(Vectors.dot(velocity, dim * vertex, velocity, dim * vertex, dim)));
        var picture = new FieldPicture(scene, flow.mesh(), frame);
        // Six pictures of the page's width would be too many for the sections of a design.
        out.open("div", frame.isWide() && !(dim == 3 && scene.hasSolid()) ? "stack" : "pair");
        picture.draw(out, "Speed" + where, speed, ColourMap.VIRIDIS);
        picture.draw(out, "Pressure" + where, flow.pressure(), ColourMap.MAGMA);
        out.close();
    }
}
