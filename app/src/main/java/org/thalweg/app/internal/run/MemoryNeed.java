package org.thalweg.app.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.Faults;
import org.thalweg.app.internal.casefile.Case;
import org.thalweg.app.internal.casefile.Domain;
import org.thalweg.app.internal.casefile.Method;
import org.thalweg.app.internal.casefile.Resolution;
import org.thalweg.app.internal.casefile.method.ExplicitOptions;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.setup.SetUp;
import org.thalweg.fem.internal.LinearMethod;
import org.thalweg.linalg.internal.HeapTooSmallException;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.family.Family;

/**
 * The heap that a run needs, in bytes. The rates are fitted to the live data of the runs that docs/performance.md lists.
 * Factors depend on more than a size, so a factorisation checks again, exactly, before it begins.
 *
 * @param least at most half of what the leanest measured run of its kind holds
 * @param likely enough for a usual run of its kind, with its report
 */
public record MemoryNeed(long least, long likely) {
    /** What does not grow with the mesh: classes, buffers, and pictures, whose detail is limited. */
    private static final double BASE = 48 << 20;

    /** The heap for each live byte, since a collector keeps a part for short-lived objects. */
    private static final double HEADROOM = 1.3;

    /** For each cell, by dimension, where a method keeps a mesh of polygons or polyhedra and its operators. */
    private static final double[] LEAST_PER_CELL = {0, 0, 1200, 2000}, LIKELY_PER_CELL = {0, 0, 3000, 6000};

    /** For each cell of a grid that is never built as a mesh. */
    private static final double LIKELY_PER_BRICK = 280;

    /** For each node of finite elements, by dimension. A slender mesh comes nearest, as its factors hardly fill in. */
    private static final double[] LEAST_PER_NODE = {0, 0, 1000, 3000};

    /** Multigrid holds the Jacobian, a reordered copy, its incomplete factors, the coarse levels and a Krylov basis. */
    private static final double LIKELY_PER_MULTIGRID_NODE = 10_000;

    private static final double LEAST_PER_DESIGN_NODE = 2500;

    /** What these runs by finite elements hold, over a steady solve on the same mesh. */
    private static final double TRANSIENT = 1.2, DESIGN = 1.5;

    /** Beside multigrid, the second flow, the adjoint's matrices and the factors that smooth a step weigh more. */
    private static final double SPATIAL_DESIGN = 3;

    /** @param across the cells along a line through the mesh's narrower extents, if that is known */
    private record Size(int dim, double nodes, double cells, OptionalDouble across) {}

    /** Empty if only its mesh can tell. */
    public static Optional<MemoryNeed> of(Case given) {
        // Until a mesh file is read, it counts as plane, which needs the least.
        int dim = given.domain().value() instanceof Domain.Box box ? box.dim() : 2;
        return statedSize(given, dim).map(size -> of(given, size));
    }

    public static MemoryNeed of(SetUp setUp) {
        Mesh mesh = setUp.cells();
        return of(
                setUp.given(),
                statedSize(setUp.given(), mesh.dim())
                        .orElseGet(() ->
                                new Size(mesh.dim(), mesh.vertexCount(), mesh.cellCount(), OptionalDouble.empty())));
    }

    private static Optional<Size> statedSize(Case given, int domainDim) {
        Resolution asked = given.resolution();
        Optional<List<Integer>> counts = asked.cells().map(Located::value);
        if (counts.isPresent()) {
            List<Integer> shortestFirst = counts.get().stream().sorted().toList();
            int dim = shortestFirst.size();
            int[] bricks = counts.get().stream().mapToInt(Integer::intValue).toArray();
            double plain = product(shortestFirst, dim);
            double cells = asked.family().map(family -> family.cellsIn(bricks)).orElse(plain);
            return Optional.of(new Size(
                    dim, plain, cells, OptionalDouble.of(Math.pow(product(shortestFirst, dim - 1), 1.0 / (dim - 1)))));
        }
        // A box may get a grid, which has a cell for each node. Triangles are twice as many, and tetrahedra five times.
        boolean mayBeGrid = given.domain().value() instanceof Domain.Box && (domainDim == 2 || given.isPlainBox());
        int cellsPerNode = mayBeGrid ? 1 : domainDim == 2 ? 2 : 5;
        return asked.nodes()
                .map(nodes -> new Size(
                        domainDim, nodes.value(), (double) cellsPerNode * nodes.value(), OptionalDouble.empty()));
    }

    private static double product(List<Integer> counts, int first) {
        return IntStream.range(0, first).mapToDouble(counts::get).reduce(1, (a, b) -> a * b);
    }

    private static MemoryNeed of(Case given, Size size) {
        MemoryNeed flow = ofFlow(given, size);
        return given.heat()
                .map(heat -> {
                    // One more unknown at each place, and with buoyancy one more row and column in each block of a
                    // matrix.
                    double unknowns = (size.dim() + 2.0) / (size.dim() + 1);
                    double factor = heat.substances().lift().isPresent() ? unknowns * unknowns : unknowns;
                    return from((double) flow.least, factor * (flow.likely / HEADROOM - BASE));
                })
                .orElse(flow);
    }

    private static MemoryNeed ofFlow(Case given, Size size) {
        if (given.design().isPresent()) {
            // A design starts on a coarse mesh, and a limit of the user's may end it there.
            boolean reachesBudget = given.keysAtDefault().contains("design.max_iterations");
            return from(
                    reachesBudget ? size.nodes() * LEAST_PER_DESIGN_NODE : 0,
                    (size.dim() == 2 ? DESIGN : SPATIAL_DESIGN) * size.nodes() * likelyPerNode(size));
        }
        if (given.method().cells() == Method.Cells.SIMPLICES) {
            return from(
                    size.nodes() * LEAST_PER_NODE[size.dim()],
                    (given.solver().isTransient() ? TRANSIENT : 1) * size.nodes() * likelyPerNode(size));
        }
        if (needsNoMesh(given)) {
            // Whatever the scheme, there are two copies of the velocity and the pressure.
            return from(size.cells() * 2 * (size.dim() + 1) * Double.BYTES, size.cells() * LIKELY_PER_BRICK);
        }
        return from(size.cells() * LEAST_PER_CELL[size.dim()], size.cells() * LIKELY_PER_CELL[size.dim()]);
    }

    /** LU factors grow with the separators of the mesh: slowly in 2D, and as its width in 3D. */
    private static double likelyPerNode(Size size) {
        double across = size.across().orElse(Math.pow(size.nodes(), 1.0 / size.dim()));
        if (size.dim() == 3 && LinearMethod.multigridPays(size.nodes(), across * across)) {
            return LIKELY_PER_MULTIGRID_NODE;
        }
        double halvings = Math.log(across) / Math.log(2);
        return size.dim() == 2 ? 2000 + 85 * halvings * halvings : 3000 * across;
    }

    private static boolean needsNoMesh(Case given) {
        return given.domain().value() instanceof Domain.Box
                && !given.conductsInSolid()
                && given.resolution().family().map(Family::isGrid).orElse(true)
                && given.solver().options() instanceof ExplicitOptions options
                && switch (options.scheme()) {
                    case RK3 -> options.fastPath() && options.upwind() == 0;
                    case TAYLOR -> false;
                    case LEAPFROG, MACCORMACK, RDTM, PIA -> true;
                };
    }

    private static MemoryNeed from(double least, double likelyLive) {
        return new MemoryNeed((long) least, (long) (HEADROOM * (BASE + likelyLive)));
    }

    /** Refuses a run that cannot fit a heap of so many bytes. */
    void require(Case given, long heap) {
        if (least > heap) {
            var lack = new HeapTooSmallException(HeapTooSmallException.describe("the run", likely, heap));
            throw new BadInputException(given.file() + ": " + Faults.describe(lack)).causedBy(lack);
        }
    }

    /** For a run that may not fit. */
    Optional<String> warning(long heap) {
        return Optional.of("Memory may run out: " + HeapTooSmallException.describe("such a run usually", likely, heap)
                        + Faults.WITHOUT_LAUNCHER)
                .filter(unused -> likely > heap);
    }

    /** The need beside a heap of so many bytes, as a line of a table. */
    public String describe(long heap) {
        String figures =
                "about " + HeapTooSmallException.size(likely) + "; Java may use " + HeapTooSmallException.size(heap);
        return likely <= heap
                ? figures
                : figures + (least > heap ? ", which is too little" : ", which may be too little") + ": set "
                        + HeapTooSmallException.optionFor(likely);
    }
}
