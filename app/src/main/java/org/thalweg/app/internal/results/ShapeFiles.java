package org.thalweg.app.internal.results;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.locationtech.jts.geom.TopologyException;
import org.thalweg.app.internal.Numbers;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.Domain;
import org.thalweg.app.internal.export.Dxf;
import org.thalweg.app.internal.export.Parts;
import org.thalweg.app.internal.export.Prism;
import org.thalweg.app.internal.export.Stl;
import org.thalweg.app.internal.export.Svg;
import org.thalweg.app.internal.report.Scene;
import org.thalweg.app.internal.setup.DesignSetUp;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.io.gmsh.GmshWriter;
import org.thalweg.optimization.internal.Design;
import org.thalweg.optimization.internal.DesignProblem;
import org.thalweg.optimization.internal.shape.DesignSpace;

/** The files that hold a design's shape: for solvers, for the eye and for CAD. */
public record ShapeFiles(Case given, DesignSetUp asked, Results results) {
    public static final String FLUID_FILE = "fluid.msh";

    private static final String SOLID_FILE = "solid.stl";

    /** Matches the name of each. */
    static final String NAMES = "fluid\\.msh|design\\.(svg|dxf|stl)|solid\\.stl";

    /** Some fluid on the case's plate. */
    public static Scene sceneOf(DesignSetUp asked, SimplexMesh fluid) {
        DesignProblem problem = asked.problem();
        return new Scene(asked.plate(), fluid, problem.flow().boundaries())
                .within(asked.room(), problem.designLabels());
    }

    /**
     * Adds the files, and returns what they show.
     *
     * @param folder empty, or a path among the results that ends in a slash
     */
    Scene add(Design design, String folder) {
        var scene = sceneOf(asked, design.flow().field().mesh());
        results.file(folder + FLUID_FILE, out -> GmshWriter.write(design.fluidMesh(), out));
        results.file(
                folder + "design.svg", out -> Svg.write(scene, given.output().unit(), out));
        if (scene.fluid().dim() == 2) {
            results.file(
                    folder + "design.dxf",
                    out -> Dxf.write(scene, given.output().unit(), out));
            results.file(
                    folder + "design.stl",
                    out -> Prism.of(scene.fluid(), asked.thickness()).write(out));
            addSolid(folder, () -> Prism.between(scene.domain(), scene.fluid(), asked.thickness()));
        } else {
            var parts = new Parts(scene);
            results.file(folder + "design.stl", out -> parts.fluid().write(out));
            OptionalDouble casing = given.output().casing();
            addSolid(
                    folder,
                    () -> casing.isPresent()
                            ? parts.encased(casing.getAsDouble())
                            : parts.solid(design.mesh(), design::isFluid));
            if (folder.isEmpty() && casing.isEmpty()) {
                noteOpenings(parts, design);
            }
        }
        return scene;
    }

    /** It is made at once, since a file that fails at the end would take all other results with it. */
    private void addSolid(String folder, Supplier<Stl> maker) {
        try {
            Stl solid = maker.get();
            if (!solid.isEmpty()) {
                results.file(folder + SOLID_FILE, solid::write);
            }
        } catch (MeshException | TopologyException | IllegalStateException failure) {
            results.note("There is no " + folder + SOLID_FILE + ": " + failure.getMessage()
                    + ". Subtract design.stl from the part in a CAD program.");
        }
    }

    private void noteOpenings(Parts parts, Design design) {
        SimplexMesh cells = design.mesh();
        double area = parts.openArea(cells, cell -> design.isFluid(cell) && DesignSpace.isOpen(cells, cell));
        if (area > 0) {
            results.note("The channel touches the edge of the space over an area of " + Numbers.rounded(area, 2)
                    + ", and there " + SOLID_FILE + " is open. To close it, "
                    + (given.domain().value() instanceof Domain.Box
                            ? "give output.casing a thickness."
                            : "leave a wall there with design.keep_solid."));
        }
    }
}
