package org.thalweg.app.internal.results;

import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.export.Dxf;
import org.thalweg.app.internal.export.Stl;
import org.thalweg.app.internal.export.Svg;
import org.thalweg.app.internal.report.Scene;
import org.thalweg.app.internal.setup.DesignSetUp;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.io.gmsh.GmshWriter;
import org.thalweg.optimization.internal.Design;
import org.thalweg.optimization.internal.DesignProblem;

/** The files that hold a design's shape: for solvers, for the eye and for CAD. */
public record ShapeFiles(Case given, DesignSetUp asked, Results results) {
    public static final String FLUID_FILE = "fluid.msh";

    /** Matches the name of each. */
    static final String NAMES = "fluid\\.msh|design\\.(svg|dxf|stl)";

    /** Some fluid on the case's plate. */
    public static Scene sceneOf(DesignSetUp asked, SimplexMesh fluid) {
        DesignProblem problem = asked.problem();
        return new Scene(asked.plate(), fluid, problem.flow().boundaries())
                .within(problem.domain(), problem.designLabels());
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
        results.file(
                folder + "design.dxf", out -> Dxf.write(scene, given.output().unit(), out));
        results.file(folder + "design.stl", out -> Stl.write(scene.fluid(), asked.thickness(), out));
        return scene;
    }
}
