package org.thalweg.linalg.internal.direct;

import java.util.Arrays;
import org.thalweg.linalg.internal.Adjacency;

/**
 * Groups the nodes into fronts, each eliminated as one dense matrix. The fronts are pieces of the elimination tree (Liu,
 * SIAM J. Matrix Anal. Appl. 11, 1990), numbered in postorder. A child joins its parent if the zeros this stores cost
 * less than passing its contribution up would (Ashcraft and Grimes, ACM Trans. Math. Softw. 15, 1989).
 */
final class AssemblyTree {
    static final int ROOT = -1;

    /** The cost of passing up one block of a contribution, in multiplications of blocks. */
    private static final double COPY_COST = 1;

    /** The fixed cost of a front, in the same unit. */
    private static final double FRONT_COST = 20;

    private final int[] parents;
    private final int[] depths;
    private final int[] borderSizes;
    private final Adjacency pivots;

    /** The tree for eliminating the nodes of {@code graph} in the given order, or in one with the same fill. */
    AssemblyTree(Adjacency graph, int[] order) {
        // Until the fronts are numbered, a node goes by its rank: its position in the order.
        int n = order.length;
        int[] parent = new int[n];
        int[] border = new int[n];
        int[] rankOf = inverse(order);
        int[] visitedBy = new int[n];
        for (int rank = 0; rank < n; rank++) {
            parent[rank] = ROOT;
            visitedBy[rank] = rank;
            for (int at = graph.start(order[rank]); at < graph.end(order[rank]); at++) {
                traceRow(rank, rankOf[graph.target(at)], parent, border, visitedBy);
            }
        }
        int[] top = amalgamate(parent, border);
        int[] frontOf = new int[n];
        int count = numberInPostorder(parent, top, frontOf);
        parents = new int[count];
        borderSizes = new int[count];
        for (int rank = 0; rank < n; rank++) {
            if (top[rank] == rank) {
                parents[frontOf[rank]] = parent[rank] == ROOT ? ROOT : frontOf[parent[rank]];
                borderSizes[frontOf[rank]] = border[rank];
            }
        }
        depths = new int[count];
        for (int front = count - 1; front >= 0; front--) {
            depths[front] = parents[front] == ROOT ? 0 : depths[parents[front]] + 1;
        }
        Adjacency ranks = Adjacency.inverting(frontOf, 1, count);
        int[] nodes = new int[n];
        Arrays.setAll(nodes, at -> order[ranks.target(at)]);
        pivots = new Adjacency(ranks.offsets(), nodes);
    }

    int frontCount() {
        return parents.length;
    }

    /** The front that receives this one's contribution, or {@link #ROOT}. */
    int parent(int front) {
        return parents[front];
    }

    int depth(int front) {
        return depths[front];
    }

    /** The nodes that each front eliminates. All rows together are the final order of elimination. */
    Adjacency pivots() {
        return pivots;
    }

    int pivotCount(int front) {
        return pivots.end(front) - pivots.start(front);
    }

    /** How many nodes of later fronts this one touches. */
    int borderSize(int front) {
        return borderSizes[front];
    }

    /** The children of each front, ascending. One more row lists the roots. */
    Adjacency children() {
        int[] rows = new int[parents.length];
        Arrays.setAll(rows, front -> parents[front] == ROOT ? parents.length : parents[front]);
        return Adjacency.inverting(rows, 1, parents.length + 1);
    }

    /** The floating-point operations of a factorisation if no pivot is delayed. */
    double operations(int blockSize) {
        double multiplications = 0;
        for (int front = 0; front < frontCount(); front++) {
            multiplications += work(pivotCount(front) * blockSize, borderSize(front) * blockSize);
        }
        return 2 * multiplications;
    }

    /** The multiplications of blocks that eliminating {@code pivots} nodes beside {@code border} others takes. */
    static double work(double pivots, double border) {
        return pivots * (border * (border + pivots) + pivots * pivots / 3);
    }

    static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int i = 0; i < permutation.length; i++) {
            inverse[permutation[i]] = i;
        }
        return inverse;
    }

    /** An entry of the matrix fills its row of the factor along the path from its column up the tree. */
    private static void traceRow(int row, int column, int[] parent, int[] border, int[] visitedBy) {
        for (int k = column; k < row && visitedBy[k] != row; k = parent[k]) {
            visitedBy[k] = row;
            border[k]++;
            if (parent[k] == ROOT) {
                parent[k] = row;
            }
        }
    }

    /** For each node, the last node of its front. */
    private static int[] amalgamate(int[] parent, int[] border) {
        int n = parent.length;
        int[] size = new int[n];
        int[] top = new int[n];
        Arrays.fill(size, 1);
        for (int node = 0; node < n; node++) {
            int above = parent[node];
            top[node] = node;
            if (above != ROOT && mergingPays(size[node], border[node], size[above], border[above])) {
                size[above] += size[node];
                top[node] = above;
            }
        }
        for (int node = n - 1; node >= 0; node--) {
            top[node] = top[top[node]];
        }
        return top;
    }

    private static boolean mergingPays(int pivots, int border, int parentPivots, int parentBorder) {
        double extraWork = work(pivots, parentPivots + parentBorder) - work(pivots, border);
        return extraWork <= COPY_COST * border * border + FRONT_COST;
    }

    /** Fills in the front of each node and returns the number of fronts. */
    private static int numberInPostorder(int[] parent, int[] top, int[] frontOf) {
        int n = parent.length;
        int[] subtreeSize = new int[n];
        for (int node = 0; node < n; node++) {
            if (top[node] == node) {
                subtreeSize[node]++;
                if (parent[node] != ROOT) {
                    subtreeSize[top[parent[node]]] += subtreeSize[node];
                }
            }
        }
        // From the roots down, each subtree takes the next free range of its parent's numbers, and its root the last.
        int[] nextFree = new int[n];
        int count = 0;
        for (int node = n - 1; node >= 0; node--) {
            if (top[node] == node) {
                if (parent[node] == ROOT) {
                    nextFree[node] = count;
                    count += subtreeSize[node];
                } else {
                    nextFree[node] = nextFree[top[parent[node]]];
                    nextFree[top[parent[node]]] += subtreeSize[node];
                }
                frontOf[node] = nextFree[node] + subtreeSize[node] - 1;
            } else {
                frontOf[node] = frontOf[top[node]];
            }
        }
        return count;
    }
}
