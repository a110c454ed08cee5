package org.thalweg.linalg.internal.direct;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.ordering.MinimumDegree;
import org.thalweg.linalg.internal.ordering.NestedDissection;
import org.thalweg.linalg.internal.sparse.TestMatrices;
import org.thalweg.linalg.internal.sparse.TestMesh;

class SymbolicAnalysisTest {
    @Property(tries = 200, seed = "1", edgeCases = EdgeCasesMode.NONE)
    void theOrderHoldsEveryNodeOnce(@ForAll @IntRange(min = 1, max = 300) int nodes, @ForAll long seed) {
        int[] order = MinimumDegree.order(TestMatrices.randomPattern(nodes, new Random(seed)));
        Arrays.sort(order);
        assertArrayEquals(IntStream.range(0, nodes).toArray(), order);
    }

    @Property(tries = 40, seed = "4", edgeCases = EdgeCasesMode.NONE)
    void dissectionOrdersEveryNodeOnce(@ForAll @IntRange(min = 1, max = 1500) int nodes, @ForAll long seed) {
        int[] order = NestedDissection.order(TestMatrices.randomPattern(nodes, new Random(seed)));
        Arrays.sort(order);
        assertArrayEquals(IntStream.range(0, nodes).toArray(), order);
    }

    @Property(tries = 50, seed = "2", edgeCases = EdgeCasesMode.NONE)
    void aTreeIsEliminatedWithoutFill(@ForAll @IntRange(min = 2, max = 300) int nodes, @ForAll long seed) {
        var random = new Random(seed);
        int[] edges = IntStream.range(1, nodes)
                .flatMap(node -> IntStream.of(node, random.nextInt(node)))
                .toArray();
        Adjacency tree = TestMatrices.pattern(nodes, edges, 2);
        int[] rank = AssemblyTree.inverse(MinimumDegree.order(tree));
        for (int node = 0; node < nodes; node++) {
            int own = rank[node];
            long later = Arrays.stream(tree.targets(), tree.start(node), tree.end(node))
                    .filter(other -> rank[other] > own)
                    .count();
            assertTrue(later <= 1, "node " + node + " is eliminated before " + later + " of its neighbours");
        }
    }

    @Test
    void aGridStaysWithinTheBoundsOfNestedDissection() {
        // George (SIAM J. Numer. Anal. 10, 1973), for n by n nodes: L has 31/4 n^2 log2 n entries, and symmetric
        // elimination takes 829/84 n^3 multiplications, so LU takes four times as many operations.
        int n = 128;
        var analysis = SymbolicAnalysis.of(
                TestMesh.grid(n, n, 1, 1, false, new Random(3)).pattern());
        assertTrue(analysis.factorEntries(3) < 9 * 2 * 31 / 4.0 * n * n * 7);
        assertTrue(analysis.operations(3) < 27 * 4 * 829 / 84.0 * n * n * n);
    }

    @Test
    void aCubeIsDissectedAsWellAsByPlanes() {
        int n = 20;
        Adjacency cube = cube(n);
        int[] byPlanes = cutByPlanes(n, new int[3], new int[] {n, n, n}).toArray();
        double ratio = SymbolicAnalysis.of(cube, 4).operations(4) / new AssemblyTree(cube, byPlanes).operations(4);
        assertTrue(ratio < 1.15, ratio + " times the operations");
    }

    @Test
    void factorsBeyondTheHeapAreRefusedWithTheirSize() {
        var analysis = SymbolicAnalysis.of(cube(8));
        analysis.requireRoom(4);
        String message = String.valueOf(assertThrows(FactorsTooLargeException.class, () -> analysis.requireRoom(10_000))
                .getMessage());
        assertTrue(message.matches(".*5,120,000 unknowns needs about [0-9.]+ GB.*-Xmx[0-9]+g"), message);
    }

    /** The vertices of trilinear elements, n a side. */
    private static Adjacency cube(int n) {
        int[] cells = IntStream.range(0, n * n * (n - 1))
                .filter(node -> node % n < n - 1 && node / n % n < n - 1)
                .flatMap(node -> IntStream.range(0, 8).map(k -> node + k % 2 + n * (k / 2 % 2 + n * (k / 4))))
                .toArray();
        return TestMatrices.pattern(n * n * n, cells, 8);
    }

    /** George's order of the nodes from {@code low} up to {@code high}: the halves of the longest axis, then the plane. */
    private static IntStream cutByPlanes(int n, int[] low, int[] high) {
        int axis = 0;
        for (int other = 0; other < 3; other++) {
            if (high[other] == low[other]) {
                return IntStream.empty();
            }
            axis = high[other] - low[other] > high[axis] - low[axis] ? other : axis;
        }
        if (high[axis] - low[axis] == 1) {
            return IntStream.of(low[0] + n * (low[1] + n * low[2]));
        }
        int middle = (low[axis] + high[axis]) / 2;
        int[][] starts = {low, low.clone(), low.clone()}, ends = {high.clone(), high, high.clone()};
        ends[0][axis] = middle;
        starts[1][axis] = middle + 1;
        starts[2][axis] = middle;
        ends[2][axis] = middle + 1;
        return IntStream.range(0, 3).flatMap(piece -> cutByPlanes(n, starts[piece], ends[piece]));
    }

    @Test
    void rejectsAPatternThatIsUnsymmetricOrUnsorted() {
        var unsymmetric = new Adjacency(new int[] {0, 2, 3}, new int[] {0, 1, 1});
        var unsorted = new Adjacency(new int[] {0, 2, 4}, new int[] {1, 0, 0, 1});
        assertThrows(IllegalArgumentException.class, () -> SymbolicAnalysis.of(unsymmetric));
        assertThrows(IllegalArgumentException.class, () -> SymbolicAnalysis.of(unsorted));
    }
}
