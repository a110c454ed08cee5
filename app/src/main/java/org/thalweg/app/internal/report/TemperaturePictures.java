package org.thalweg.app.internal.report;

import java.util.List;
import org.thalweg.app.internal.report.svg.Markup;
import org.thalweg.mesh.internal.Outline;
import org.thalweg.mesh.internal.PlaneCut;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.heat.TemperatureField;

/** The temperature of fluid and solid, and of any base, with isotherms. */
final class TemperaturePictures {
    private TemperaturePictures() {}

    static void drawPlane(Markup out, Scene scene, TemperatureField field, Marks marks) {
        Frame frame = Frame.onPage(scene.domain().bounds());
        var picture = new FieldPicture(scene, field.mesh(), frame);
        List<double[]> sources = marks.sources().stream()
                .flatMap(source -> source.polygonsWithin(frame.bounds()).stream())
                .toList();
        List<double[]> walls = scene.hasSolid() ? Outline.of(scene.fluid()).polygons() : List.of();
        boolean hasBase = field.base().length > 0;
        out.open("div", hasBase && !frame.isWide() ? "pair" : "stack");
        picture.drawTemperature(
                out, hasBase ? "Temperature above the base" : "Temperature", field.temperature(), walls, sources);
        if (hasBase) {
            picture.drawTemperature(out, "Temperature of the base", field.base(), walls, sources);
        }
        out.close();
    }

    static void drawSections(Markup out, Scene whole, TemperatureField field) {
        out.open("div", "pair");
        for (FlowPictures.Plane plane : FlowPictures.planesThrough(whole)) {
            PlaneCut.of(field.mesh(), plane.axis(), plane.position()).ifPresent(cut -> {
                SimplexMesh mesh = cut.mesh();
                List<double[]> walls = whole.hasSolid()
                        ? plane.through(whole.fluid())
                                .map(fluid -> Outline.of(fluid).polygons())
                                .orElse(List.of())
                        : List.of();
                new FieldPicture(new Scene(mesh, mesh, List.of()), mesh, Frame.onPage(mesh.bounds()))
                        .drawTemperature(
                                out,
                                "Temperature" + plane.where(),
                                cut.valuesOf(field.temperature(), 1),
                                walls,
                                List.of());
            });
        }
        out.close();
    }
}
