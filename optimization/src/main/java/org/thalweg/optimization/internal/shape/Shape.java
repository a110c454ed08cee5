package org.thalweg.optimization.internal.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thalweg.fem.internal.VmsSolution;
import org.thalweg.fem.internal.heat.HeatEquations;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Submesh;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.FluidPart;

/** A division of the design space into fluid and solid, on a mesh that follows the wall between them. */
public final class Shape {
    private final DesignSpace space;
    private final SimplexMesh mesh;
    private final Submesh fluid;
    private final Network network;
    private final double fluidVolume;
    private @Nullable SolidMotion solidMotion;

    /** Takes a mesh that is, or is a copy of, the {@link #mesh()} of a shape in this space. */
    public Shape(DesignSpace space, SimplexMesh mesh) {
        this(
                space,
                mesh,
                new Submesh(mesh, cell -> !DesignSpace.isSolid(mesh.cells().labels()[cell]), space.cutLabel()),
                new Network(mesh, space));
    }

    private Shape(DesignSpace space, SimplexMesh mesh, Submesh fluid, Network network) {
        this.space = space;
        this.mesh = mesh;
        this.fluid = fluid;
        this.network = network;
        this.fluidVolume = DesignSpace.measureOf(mesh, DesignSpace.FLUID);
    }

    public DesignSpace space() {
        return space;
    }

    /** Fluid and solid. */
    public SimplexMesh mesh() {
        return mesh;
    }

    public boolean isFluid(int cell) {
        return !DesignSpace.isSolid(mesh.cells().labels()[cell]);
    }

    /** The cells on which the flow is solved, leads included. */
    public SimplexMesh fluid() {
        return fluid.mesh();
    }

    Submesh submesh() {
        return fluid;
    }

    /** The fluid in the part that is open to design. */
    public double fluidVolume() {
        return fluidVolume;
    }

    public double fluidFraction() {
        return fluidVolume / space.volume();
    }

    /** A port that has to carry flow and is cut off, or has a given velocity and is partly covered. */
    public Optional<Boundary> blockedPort() {
        return network.cutOffPort()
                .or(() -> boundariesBeside(cell -> !isFluid(cell))
                        .filter(boundary -> boundary.isPort() && !(boundary.condition() instanceof Condition.Pressure))
                        .findFirst());
    }

    /** The problem of the flow alone, without the boundaries that the fluid does not reach. */
    public FlowProblem restrict(FlowProblem problem) {
        List<Boundary> wet = boundariesBeside(this::isFluid).distinct().toList();
        return problem.withoutHeat()
                .withBoundaries(
                        problem.boundaries().stream().filter(wet::contains).toList());
    }

    /** A flow through this shape, with its temperature if the space has heat. */
    public VmsSolution heated(VmsSolution flow, Workers workers) {
        return space.conduction()
                .map(metal -> flow.heated(new HeatEquations(FluidPart.of(mesh, fluid), metal.problem(), workers)))
                .orElse(flow);
    }

    private Stream<Boundary> boundariesBeside(IntPredicate cells) {
        return IntStream.range(0, mesh.facetCount())
                .filter(facet -> cells.test(mesh.cellOfFacet(facet)))
                .map(facet -> mesh.facets().labels()[facet])
                .distinct()
                .mapToObj(space::boundaryOf)
                .flatMap(Optional::stream);
    }

    /** The ports in groups that the fluid joins, in the order of their names. A dry outlet is a group of its own. */
    public List<List<Boundary>> joinedPorts() {
        return network.joinedPorts();
    }

    /** Whether kept fluid is shut off from every port. */
    public boolean hasPocket() {
        return network.hasPocket();
    }

    /** The number of separate channels. The lead of a dry outlet is none. */
    public int components() {
        return network.designedBodyCount();
    }

    /** The number of independent loops of fluid, by the Euler characteristic; in 2D, the solid islands. */
    public int holes() {
        SimplexMesh cells = fluid();
        int edges = (cells.vertexToVertices().targets().length - cells.vertexCount()) / 2;
        int characteristic = cells.vertexCount() - edges + cells.cellCount();
        if (cells.dim() == 3) {
            long outerSides =
                    Arrays.stream(cells.cellNeighbours()).filter(c -> c < 0).count();
            characteristic += (int) (outerSides / 2);
        }
        return network.bodyCount() - characteristic;
    }

    /** The vertices of the fluid mesh that are not the design's to move: all but those of its cells and still walls. With heat, the outline of the space stays too. */
    public int[] fixedVertices() {
        SimplexMesh cells = fluid();
        boolean[] kept = DesignSpace.verticesOf(cells, DesignSpace.KEPT);
        boolean[] withData =
                Facets.vertices(cells, facet -> space.sideOf(cells.facets().labels()[facet]) != DesignSpace.Side.WALL);
        boolean[] onOutline = Facets.vertices(mesh, facet -> space.conduction().isPresent());
        return IntStream.range(0, kept.length)
                .filter(vertex -> kept[vertex] || withData[vertex] || onOutline[fluid.vertexToParent()[vertex]])
                .toArray();
    }

    /** The same cells with the fluid's vertices moved. Those of a conducting solid follow. */
    public Shape withFluidCoordinates(double[] moved) {
        int dim = mesh.dim();
        double[] coordinates = mesh.coordinates().clone();
        for (int vertex = 0; vertex < fluid().vertexCount(); vertex++) {
            System.arraycopy(moved, vertex * dim, coordinates, fluid.vertexToParent()[vertex] * dim, dim);
        }
        solidMotion().ifPresent(motion -> {
            double[] displacement = coordinates.clone();
            Vectors.addScaled(-1, mesh.coordinates(), displacement);
            motion.follow(displacement);
            Arrays.setAll(
                    coordinates, at -> coordinates[at] + (fluid.parentToVertex()[at / dim] < 0 ? displacement[at] : 0));
        });
        return new Shape(space, mesh.withCoordinates(coordinates), fluid.withCoordinates(moved), network);
    }

    /** Turns a derivative with respect to all coordinates into one with respect to those of {@link #withFluidCoordinates}. */
    public double[] onFluid(double[] derivative) {
        double[] supported = derivative.clone();
        solidMotion().ifPresent(motion -> motion.support(supported));
        return Vectors.gather(supported, mesh.dim(), fluid.vertexToParent());
    }

    private Optional<SolidMotion> solidMotion() {
        if (solidMotion == null
                && space.conduction().isPresent()
                && DesignSpace.measureOf(mesh, DesignSpace.SOLID) > 0) {
            solidMotion = new SolidMotion(mesh);
        }
        return Optional.ofNullable(solidMotion);
    }

    /** The fluid for other programs: one cell group, {@code fluid}, and as facet groups {@code wall} and each port. */
    public SimplexMesh fluidForExport() {
        int dim = mesh.dim();
        SimplexMesh outer = Facets.keeping(fluid(), fluid()::isBoundaryFacet);
        List<Boundary> ports = space.ports();
        int wall = ports.size() + 1;
        int[] facetLabels = Arrays.stream(outer.facets().labels())
                .map(label ->
                        space.portOf(label).map(port -> ports.indexOf(port) + 1).orElse(wall))
                .toArray();
        int[] cellLabels = new int[outer.cellCount()];
        Arrays.fill(cellLabels, 1);
        List<Group> groups = new ArrayList<>();
        for (int label = 1; label <= wall; label++) {
            groups.add(new Group(label == wall ? "wall" : ports.get(label - 1).name(), label, dim - 1, Set.of(label)));
        }
        groups.add(new Group("fluid", wall + 1, dim, Set.of(1)));
        return outer.withLabels(dim - 1, facetLabels)
                .withLabels(dim, cellLabels)
                .withGroups(groups);
    }
}
