package org.thalweg.app.internal.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.report.svg.Markup;
import org.thalweg.app.internal.report.svg.Palette;
import org.thalweg.app.internal.report.view.Marker;
import org.thalweg.app.internal.report.view.View;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Boundary;

/** What the views of 3D scenes show. */
final class Views {
    private Views() {}

    /** A design is known by its outside. A domain that was given is seen through, since what matters lies within. */
    static View of(Scene scene) {
        return view(
                "The shape of the channel",
                scene,
                scene.ports(),
                Marks.NONE,
                scene.space().isEmpty());
    }

    /** A case before it is solved. Its named walls are only outlined, or they would hide the rest. */
    static View ofSetUp(Scene scene, Marks marks) {
        return view("The set-up of the case", scene, scene.boundaries(), marks, true);
    }

    private static View view(String title, Scene scene, List<Boundary> named, Marks marks, boolean seeThrough) {
        List<Marker> markers = named.stream()
                .flatMap(boundary -> marks.bodyOf(scene).group(boundary.name(), 2).stream()
                        .map(group -> new Marker(
                                boundary.name() + marks.after(boundary.name()),
                                Palette.of(boundary.role()),
                                boundary.isPort(),
                                group.labels())))
                .toList();
        List<SimplexMesh> spaces = scene.hasKeptSolid()
                ? List.of(scene.domain(), scene.space().orElseThrow().mesh())
                : List.of(scene.domain());
        return new View(
                title,
                marks.bodyOf(scene),
                markers,
                Stream.concat(spaces.stream(), marks.sources().stream().map(Marks.Area::mesh))
                        .toList(),
                seeThrough);
    }

    /** Draws a view that the reader can turn. */
    static void draw(Markup out, View view, Scene scene) {
        Bounds bounds = scene.domain().bounds();
        String size = IntStream.range(0, 3)
                .mapToObj(axis -> Numbers.rounded(bounds.extent(axis), 4))
                .collect(Collectors.joining(" × "));
        view.draw(out, size + " overall, in the case's units.");
        out.open("script").verbatim(Page.resource("view.js")).close();
    }
}
