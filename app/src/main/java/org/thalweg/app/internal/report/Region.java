package org.thalweg.app.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.app.internal.report.svg.Markup;
import org.thalweg.app.internal.report.svg.Palette;
import org.thalweg.mesh.internal.Outline;
import org.thalweg.mesh.internal.SimplexMesh;

/** An area of one colour. The regions of a drawing are painted in order, each over those before it. */
record Region(String id, String meaning, List<double[]> polygons, String fill, String edge) {
    /** The plate, the fluid and whatever is kept. */
    static List<Region> of(Scene scene) {
        List<Region> regions = new ArrayList<>(solidOf(scene));
        regions.add(fluid(Outline.of(scene.fluid()).polygons()));
        scene.space().ifPresent(space -> regions.add(keptFluid(space)));
        return withoutEmpty(regions);
    }

    /** What lies under the fluid. */
    static List<Region> solidOf(Scene scene) {
        if (scene.hasKeptSolid()) {
            return List.of(
                    keptSolid(scene.domain()),
                    solid("space", scene.space().get().mesh()));
        }
        return scene.hasSolid() ? List.of(solid("domain", scene.domain())) : List.of();
    }

    /** A case before it is solved. */
    static List<Region> ofSetUp(SimplexMesh plate, Scene.Space space, Marks marks) {
        List<Region> regions = new ArrayList<>();
        if (space.isLessThan(plate)) {
            regions.add(keptSolid(plate));
        }
        List<double[]> open = space.open().polygons();
        regions.add(new Region("design", "open to design", open, Palette.DESIGN_REGION, Palette.INK));
        List<double[]> rest = space.keptFluid().polygons();
        regions.add(
                open.isEmpty()
                        ? fluid(rest)
                        : new Region("fluid", "kept fluid", rest, Palette.KEPT_FLUID, Palette.INK));
        for (int index = 0; index < marks.sources().size(); index++) {
            Marks.Area source = marks.sources().get(index);
            String fill = Palette.SOURCES.get(index % Palette.SOURCES.size());
            regions.add(new Region(
                    "source-" + index, "source " + source.name(), source.polygonsWithin(plate.bounds()), fill, "none"));
        }
        return withoutEmpty(regions);
    }

    static Region fluid(List<double[]> polygons) {
        return new Region("fluid", "fluid", polygons, Palette.FLUID, Palette.INK);
    }

    private static Region keptFluid(Scene.Space space) {
        return new Region("kept-fluid", "kept fluid", space.keptFluid().polygons(), Palette.KEPT_FLUID, "none");
    }

    private static Region keptSolid(SimplexMesh plate) {
        return new Region("domain", "kept solid", Outline.of(plate).polygons(), Palette.KEPT_SOLID, Palette.SOLID_EDGE);
    }

    private static Region solid(String id, SimplexMesh mesh) {
        return new Region(id, "solid", Outline.of(mesh).polygons(), Palette.SOLID, Palette.SOLID_EDGE);
    }

    private static List<Region> withoutEmpty(List<Region> regions) {
        return regions.stream().filter(region -> !region.polygons().isEmpty()).toList();
    }

    /** Draws into the {@link Frame#openPaths paths} of a picture. */
    void draw(Markup out, Frame frame) {
        openPath(out, frame.path(polygons)).set("class", "edge").closeEmpty();
    }

    Markup openPath(Markup out, String path) {
        return out.open("path")
                .set("fill", fill)
                .set("fill-rule", "evenodd")
                .set("stroke", edge)
                .set("d", path);
    }
}
