package org.thalweg.physics.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Submesh;
import org.thalweg.mesh.internal.io.vtk.PointData;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.mesh.internal.poly.PolySubmesh;

/** The fluid cells of a mesh that may hold solid too, as a mesh of their own. Its arrays are shared and never changed. */
public final class FluidPart<M extends Mesh> {
    private final M whole;
    private final M fluid;
    private final int[] vertexToWhole;
    private final int[] cellToWhole;

    public FluidPart(M whole, M fluid, int[] vertexToWhole, int[] cellToWhole) {
        this.whole = whole;
        this.fluid = fluid;
        this.vertexToWhole = vertexToWhole;
        this.cellToWhole = cellToWhole;
    }

    /** A mesh without solid. */
    public static <M extends Mesh> FluidPart<M> allOf(M mesh) {
        return new FluidPart<>(
                mesh,
                mesh,
                IntStream.range(0, mesh.vertexCount()).toArray(),
                IntStream.range(0, mesh.cellCount()).toArray());
    }

    public static FluidPart<SimplexMesh> of(SimplexMesh whole, FlowProblem problem) {
        int[] labels = whole.cells().labels();
        if (Arrays.stream(labels).noneMatch(problem::isSolid)) {
            return allOf(whole);
        }
        int exposedLabel = Arrays.stream(whole.facets().labels()).max().orElse(0) + 1;
        return of(whole, new Submesh(whole, cell -> !problem.isSolid(labels[cell]), exposedLabel));
    }

    /** Of any mesh. Where there is solid, the fluid of a mesh that is not of simplices is a {@link PolyMesh} with planar faces. */
    public static FluidPart<Mesh> ofAny(Mesh whole, FlowProblem problem) {
        if (problem.heat().map(heat -> heat.solids().isEmpty()).orElse(true)) {
            return allOf(whole);
        }
        if (whole instanceof SimplexMesh simplices) {
            FluidPart<SimplexMesh> part = of(simplices, problem);
            return new FluidPart<>(whole, part.fluid, part.vertexToWhole, part.cellToWhole);
        }
        PolyMesh planar = PolyMesh.of(whole).withPlanarFaces();
        if (Arrays.stream(planar.cellLabels()).noneMatch(problem::isSolid)) {
            return allOf(whole);
        }
        var fluid = new PolySubmesh(planar, cell -> !problem.isSolid(planar.cellLabels()[cell]));
        return new FluidPart<>(whole, fluid.mesh(), fluid.vertexToParent(), fluid.cellToParent());
    }

    public static FluidPart<SimplexMesh> of(SimplexMesh whole, Submesh fluid) {
        return new FluidPart<>(whole, fluid.mesh(), fluid.vertexToParent(), fluid.cellToParent());
    }

    public M whole() {
        return whole;
    }

    public M fluid() {
        return fluid;
    }

    public int[] vertexToWhole() {
        return vertexToWhole;
    }

    public int[] cellToWhole() {
        return cellToWhole;
    }

    /** The problem without the boundaries that only solid touches. */
    public FlowProblem restrict(FlowProblem problem) {
        if (fluid.cellCount() == whole.cellCount()) {
            return problem;
        }
        Set<Integer> wet =
                Arrays.stream(fluid.simplices().facets().labels()).boxed().collect(Collectors.toSet());
        return problem.withBoundaries(problem.boundaries().stream()
                .filter(side -> BoundaryParts.groupOf(whole, side.name()).labels().stream()
                        .anyMatch(wet::contains))
                .toList());
    }

    /** A field on the fluid's vertices, {@code [vertex * components + component]}, on all vertices: zero in the solid. */
    public double[] spread(double[] field, int components) {
        return spread(field, components, vertexToWhole, whole.vertexCount());
    }

    /** The same for a field in the fluid's cells. */
    public double[] spreadOverCells(double[] field, int components) {
        return spread(field, components, cellToWhole, whole.cellCount());
    }

    /** Joins fields on the whole mesh and fields on the fluid. */
    public NativeFields join(NativeFields onWhole, NativeFields onFluid) {
        return onWhole.with(
                spread(onFluid.atVertices(), vertexToWhole, whole.vertexCount()),
                spread(onFluid.inCells(), cellToWhole, whole.cellCount()));
    }

    private static List<PointData> spread(List<PointData> fields, int[] toWhole, int count) {
        return fields.stream()
                .map(field -> new PointData(
                        field.name(), field.components(), spread(field.values(), field.components(), toWhole, count)))
                .toList();
    }

    private static double[] spread(double[] field, int components, int[] toWhole, int count) {
        double[] all = new double[count * components];
        for (int own = 0; own < toWhole.length; own++) {
            System.arraycopy(field, own * components, all, toWhole[own] * components, components);
        }
        return all;
    }
}
