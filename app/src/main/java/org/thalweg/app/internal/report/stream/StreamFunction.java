package org.thalweg.app.internal.report.stream;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.direct.SparseLu;
import org.thalweg.linalg.internal.direct.SymbolicAnalysis;
import org.thalweg.linalg.internal.krylov.ConjugateGradient;
import org.thalweg.linalg.internal.krylov.Tolerance;
import org.thalweg.linalg.internal.multigrid.Multigrid;
import org.thalweg.linalg.internal.sparse.BlockMatrix;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.mesh.internal.Outline;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FlowField;

/**
 * The piecewise-linear psi whose curl {@code (dpsi/dy, -dpsi/dx)} is nearest to a 2D velocity, by least squares. A
 * stretch of wall has one unknown, so no contour crosses it, and an island finds its own level. Around a hole that has
 * a port, psi cannot be continuous: it jumps by the hole's flow rate across a cut to another port.
 */
final class StreamFunction {
    /** Flow through a side at less than this share of the top speed is rounding error. */
    private static final double TIGHT = 1e-9;

    /** Beyond this many unknowns, the factors would take more time and memory than a picture is worth. */
    private static final int MOST_FACTORED = 60_000;

    private static final Tolerance FOR_THE_EYE = new Tolerance(1e-7, 50);

    private static final int UNREACHED = -1;

    private final SimplexMesh mesh;
    private final Outline outline;
    private final double[] velocity;
    private final BitSet openSides = new BitSet();
    private final BitSet onWall = new BitSet();

    /** What psi gains along each side besides the difference between its vertices. Their sum in a cell is zero. */
    private final double[] jumps;

    private final double[] values;
    private double inflow;

    StreamFunction(FlowField flow, Outline outline) {
        this(flow, outline, TIGHT);
    }

    private StreamFunction(FlowField flow, Outline outline, double tightness) {
        this.mesh = flow.mesh();
        this.outline = outline;
        this.velocity = flow.velocity();
        jumps = new double[3 * mesh.cellCount()];
        int[] vertexToUnknown = joinWalls(tightness);
        cutFromPorts();
        values = solve(vertexToUnknown);
    }

    /** Takes the whole boundary for walls, whatever an interpolation lets through them. */
    static StreamFunction withinWalls(FlowField flow) {
        return new StreamFunction(flow, Outline.of(flow.mesh()), Double.POSITIVE_INFINITY);
    }

    boolean isOnWall(int vertex) {
        return onWall.get(vertex);
    }

    /** All that enters through the boundary. */
    double inflow() {
        return inflow;
    }

    /** Zero on one wall of each body of fluid. It does not hold in the cells of a cut. */
    double atVertex(int vertex) {
        return values[vertex];
    }

    /** The value at the start of a side, as its own cell sees it. */
    double atStartOf(int side) {
        return values[outline.startOf(side)] + jumpBefore(side);
    }

    boolean isCut(int cell) {
        return jumps[3 * cell] != 0 || jumps[3 * cell + 1] != 0;
    }

    private double jumpBefore(int side) {
        double sum = 0;
        for (int earlier = side - side % 3; earlier < side; earlier++) {
            sum += jumps[earlier];
        }
        return sum;
    }

    private double flowOutOf(int side) {
        int from = 2 * outline.startOf(side), to = 2 * outline.endOf(side);
        double[] x = mesh.coordinates();
        return ((velocity[from] + velocity[to]) * (x[to + 1] - x[from + 1])
                        - (velocity[from + 1] + velocity[to + 1]) * (x[to] - x[from]))
                / 2;
    }

    /** Sorts the boundary into open sides and walls, and numbers the unknowns. */
    private int[] joinWalls(double tightness) {
        double topSpeed = Arrays.stream(velocity).map(Math::abs).max().orElse(0);
        double[] x = mesh.coordinates();
        int[] leaders = IntStream.range(0, mesh.vertexCount()).toArray();
        for (int side = 0; side < jumps.length; side++) {
            if (mesh.cellNeighbours()[side] >= 0) {
                continue;
            }
            int from = outline.startOf(side), to = outline.endOf(side);
            double length = Math.hypot(x[2 * to] - x[2 * from], x[2 * to + 1] - x[2 * from + 1]);
            if (Math.abs(flowOutOf(side)) > tightness * topSpeed * length) {
                openSides.set(side);
                inflow += Math.max(0, -flowOutOf(side));
            } else {
                join(leaders, from, to);
                onWall.set(from);
            }
        }
        int[] vertexToUnknown = new int[leaders.length];
        for (int vertex = 0, count = 0; vertex < leaders.length; vertex++) {
            int leader = leaderOf(leaders, vertex);
            vertexToUnknown[vertex] = leader == vertex ? count++ : vertexToUnknown[leader];
        }
        return vertexToUnknown;
    }

    /** Unites two sets. The leader of a set is its least member. */
    private static void join(int[] leaders, int one, int other) {
        int first = leaderOf(leaders, one), second = leaderOf(leaders, other);
        leaders[Math.max(first, second)] = Math.min(first, second);
    }

    private static int leaderOf(int[] leaders, int member) {
        int leader = member;
        while (leaders[leader] != leader) {
            leaders[leader] = leaders[leaders[leader]];
            leader = leaders[leader];
        }
        return leader;
    }

    /** Carries the net flow of each loop of the boundary through a chain of cells to the first port of its body. */
    private void cutFromPorts() {
        int[] exits = new int[mesh.cellCount()];
        Arrays.fill(exits, UNREACHED);
        var walked = new BitSet();
        for (int port = openSides.nextSetBit(0); port >= 0; port = openSides.nextSetBit(port + 1)) {
            if (walked.get(port)) {
                continue;
            }
            double net = 0;
            for (int side = port; !walked.get(side); side = outline.nextOnOutline(side)) {
                walked.set(side);
                net += openSides.get(side) ? flowOutOf(side) : 0;
            }
            if (exits[port / 3] == UNREACHED) {
                findWaysTo(port, exits);
                continue;
            }
            for (int entry = port; entry >= 0; entry = outline.across(exits[entry / 3])) {
                jumps[entry] += net;
                jumps[exits[entry / 3]] -= net;
            }
        }
    }

    /** Gives every cell of a body the side through which its shortest way to the port leaves. */
    private void findWaysTo(int port, int[] exits) {
        int[] queue = new int[exits.length];
        int count = 0;
        queue[count++] = port / 3;
        exits[port / 3] = port;
        for (int at = 0; at < count; at++) {
            for (int side = 3 * queue[at]; side < 3 * queue[at] + 3; side++) {
                int neighbour = mesh.cellNeighbours()[side];
                if (neighbour >= 0 && exits[neighbour] == UNREACHED) {
                    exits[neighbour] = outline.across(side);
                    queue[count++] = neighbour;
                }
            }
        }
    }

    private double[] solve(int[] vertexToUnknown) {
        int count = Arrays.stream(vertexToUnknown).max().orElseThrow() + 1;
        int[] cellToUnknowns = Arrays.stream(mesh.cellToVertices())
                .map(vertex -> vertexToUnknown[vertex])
                .toArray();
        var matrix = new BlockMatrix(patternOf(cellToUnknowns, count), 1, Workers.SERIAL);
        double[] load = new double[count], psi = new double[count];
        assemble(cellToUnknowns, matrix, load);
        boolean[] anchors = anchorsOf(cellToUnknowns, vertexToUnknown, count);
        matrix.fixUnknowns(anchors);
        Arrays.setAll(load, unknown -> anchors[unknown] ? 0 : load[unknown]);
        if (count <= MOST_FACTORED) {
            SparseLu.factor(matrix, SymbolicAnalysis.of(matrix.pattern()), Workers.SERIAL)
                    .apply(load, psi);
        } else {
            var rows = new SparseMatrix(matrix.pattern(), count, matrix.values(), Workers.SERIAL);
            ConjugateGradient.solve(rows, new Multigrid(rows, Workers.SERIAL), load, psi, FOR_THE_EYE);
        }
        return Arrays.stream(vertexToUnknown)
                .mapToDouble(unknown -> psi[unknown])
                .toArray();
    }

    private static Adjacency patternOf(int[] cellToUnknowns, int count) {
        Adjacency unknownToCells = Adjacency.inverting(cellToUnknowns, 3, count);
        int[] offsets = new int[count + 1], targets = new int[3 * cellToUnknowns.length], lastRow = new int[count];
        Arrays.fill(lastRow, -1);
        for (int row = 0, end = 0; row < count; row++) {
            for (int at = 3 * unknownToCells.start(row); at < 3 * unknownToCells.end(row); at++) {
                int column = cellToUnknowns[3 * unknownToCells.target(at / 3) + at % 3];
                if (lastRow[column] != row) {
                    lastRow[column] = row;
                    targets[end++] = column;
                }
            }
            Arrays.sort(targets, offsets[row], end);
            offsets[row + 1] = end;
        }
        return new Adjacency(offsets, Arrays.copyOf(targets, offsets[count]));
    }

    private void assemble(int[] cellToUnknowns, BlockMatrix matrix, double[] load) {
        double[] gradients = new double[6], local = new double[9];
        for (int cell = 0; cell < mesh.cellCount(); cell++) {
            double area = mesh.fillShapeGradients(cell, gradients), wantedX = 0, wantedY = 0;
            for (int corner = 0; corner < 3; corner++) {
                int at = 2 * mesh.cellToVertices()[3 * cell + corner];
                double jump = jumpBefore(3 * cell + (corner + 2) % 3); // that side starts at this corner
                wantedX += -velocity[at + 1] / 3 - jump * gradients[2 * corner];
                wantedY += velocity[at] / 3 - jump * gradients[2 * corner + 1];
            }
            for (int i = 0; i < 3; i++) {
                double dx = area * gradients[2 * i], dy = area * gradients[2 * i + 1];
                load[cellToUnknowns[3 * cell + i]] += dx * wantedX + dy * wantedY;
                for (int j = 0; j < 3; j++) {
                    local[3 * i + j] = dx * gradients[2 * j] + dy * gradients[2 * j + 1];
                }
            }
            matrix.addLocal(cellToUnknowns, 3 * cell, 3, local);
        }
    }

    /** One unknown in each body, to be zero: a wall beside a port, since flow rates count from there, or else the outer wall. */
    private boolean[] anchorsOf(int[] cellToUnknowns, int[] vertexToUnknown, int count) {
        int[] bodies = IntStream.range(0, count).toArray();
        for (int at = 0; at < cellToUnknowns.length; at++) {
            join(bodies, cellToUnknowns[at], cellToUnknowns[at - at % 3]);
        }
        IntStream besidePorts = openSides.stream().map(outline::endOf).filter(onWall::get);
        IntStream wallsFromLeft = onWall.stream()
                .boxed()
                .sorted(Comparator.comparingDouble(vertex -> mesh.coordinates()[2 * vertex]))
                .mapToInt(Integer::intValue);
        boolean[] anchors = new boolean[count];
        var anchored = new BitSet();
        for (int vertex : IntStream.concat(
                        IntStream.concat(besidePorts, wallsFromLeft), IntStream.range(0, mesh.vertexCount()))
                .toArray()) {
            int body = leaderOf(bodies, vertexToUnknown[vertex]);
            anchors[vertexToUnknown[vertex]] |= !anchored.get(body);
            anchored.set(body);
        }
        return anchors;
    }
}
