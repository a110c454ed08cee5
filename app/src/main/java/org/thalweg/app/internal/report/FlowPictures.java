package org.thalweg.app.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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

    /** In the three planes through the middle of a 3D domain, or of its part that is open to design. */
    static void drawSections(Markup out, Scene whole, FlowSolution solution) {
        Bounds bounds =
                whole.space().map(Scene.Space::openBounds).orElse(whole.domain().bounds());
        for (int axis = 2; axis >= 0; axis--) {
            double middle = bounds.min(axis) + bounds.extent(axis) / 2;
            int[] across = PlaneCut.axesAcross(axis);
            String where = " at " + AXES.charAt(axis) + " = " + Numbers.brief(middle) + " (" + AXES.charAt(across[0])
                    + " to the right, " + AXES.charAt(across[1]) + " up)";
            Optional<SimplexMesh> plate = whole.hasSolid() ? sectionOf(whole.domain(), axis, middle) : Optional.empty();
            solution.section(axis, middle).ifPresent(section -> {
                var scene = new Scene(plate.orElse(section.mesh()), section.mesh(), List.of());
                drawPair(out, scene, section, Frame.onPage(scene.domain().bounds()), where);
            });
        }
    }

    private static Optional<SimplexMesh> sectionOf(SimplexMesh mesh, int axis, double position) {
        var still = new FlowField(mesh, new double[3 * mesh.vertexCount()], new double[mesh.vertexCount()]);
        return FlowSection.through(still, axis, position).map(FlowSection::mesh);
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
