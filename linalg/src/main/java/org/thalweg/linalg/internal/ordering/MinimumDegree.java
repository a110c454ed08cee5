package org.thalweg.linalg.internal.ordering;

import java.util.Arrays;
import org.thalweg.linalg.internal.Adjacency;

/**
 * The approximate minimum degree ordering of Amestoy, Davis and Duff (SIAM J. Matrix Anal. Appl. 17, 1996). It picks
 * pivots by the approximate mean local fill of Rothberg and Eisenstat (same journal, 19, 1998), which on triangle meshes
 * saves a sixth of the arithmetic at no cost.
 *
 * <p>Elimination is played out on a quotient graph. A node starts as a <i>variable</i>; once eliminated it is an
 * <i>element</i>, which stands for the clique of its members. Variables with the same neighbours merge into one, whose
 * weight counts the nodes in it.
 */
public final class MinimumDegree {
    private static final int NONE = -1;

    /** The root of the fill is of the size of a degree. Rounding it to whole keys would make too many ties. */
    private static final int KEYS_PER_DEGREE = 4;

    private final int nodeCount;

    /** All lists. A variable's holds its elements, then its variables, and never grows. An element's holds its members. */
    private int[] lists;

    private int listsEnd;
    private final int[] start;
    private final int[] length;
    private final int[] elementCount;

    /** Nodes in a variable; zero once it has been merged or eliminated. */
    private final int[] weight;

    /** Of a variable, a bound on the weight of its neighbours. Of an element, that of its members; zero once absorbed. */
    private final int[] degree;

    /** The last pivot that had this variable as a member, or that overlapped this element. */
    private final int[] touchedBy;

    /** The weight of an element's members that the current pivot does not have. */
    private final int[] outside;

    /** The nodes of a variable, as a ring. */
    private final int[] nextMerged;

    private final int[] hash;
    private final int[] firstWithHash;
    private final int[] nextWithHash;
    private final int[] comparedIn;
    private int comparison;

    /** Nodes that are never pivots here: they count as neighbours, and follow all others. */
    private final boolean[] held;

    private final BucketQueue queue;
    private final int[] order;
    private int ordered;

    private MinimumDegree(Adjacency graph, int[] last) {
        nodeCount = graph.rowCount();
        held = new boolean[nodeCount];
        for (int node : last) {
            held[node] = true;
        }
        lists = new int[2 * graph.targets().length + nodeCount];
        start = new int[nodeCount];
        length = new int[nodeCount];
        elementCount = new int[nodeCount];
        weight = new int[nodeCount];
        degree = new int[nodeCount];
        touchedBy = new int[nodeCount];
        outside = new int[nodeCount];
        nextMerged = new int[nodeCount];
        hash = new int[nodeCount];
        firstWithHash = new int[Integer.highestOneBit(nodeCount | 1)];
        nextWithHash = new int[nodeCount];
        comparedIn = new int[nodeCount];
        queue = new BucketQueue(nodeCount, nodeCount);
        order = new int[nodeCount];
        Arrays.fill(touchedBy, NONE);
        Arrays.fill(firstWithHash, NONE);
        for (int node = 0; node < nodeCount; node++) {
            addVariable(node, graph);
        }
    }

    /** The nodes of a symmetric graph in the order in which to eliminate them. */
    public static int[] order(Adjacency graph) {
        return order(graph, new int[0]);
    }

    /** The same, for an order that must end with the given nodes. */
    static int[] order(Adjacency graph, int[] last) {
        var game = new MinimumDegree(graph, last);
        while (game.ordered < game.nodeCount - last.length) {
            game.eliminate(game.queue.lowest());
        }
        System.arraycopy(last, 0, game.order, game.ordered, last.length);
        return game.order;
    }

    private void addVariable(int node, Adjacency graph) {
        start[node] = listsEnd;
        for (int at = graph.start(node); at < graph.end(node); at++) {
            if (graph.target(at) != node) {
                lists[listsEnd++] = graph.target(at);
            }
        }
        length[node] = listsEnd - start[node];
        degree[node] = length[node];
        weight[node] = 1;
        nextMerged[node] = node;
        enqueue(node, 0);
    }

    private void eliminate(int pivot) {
        queue.remove(pivot);
        appendToOrder(pivot);
        formElement(pivot);
        int from = start[pivot];
        int to = listsEnd;
        for (int at = from; at < to; at++) {
            measureOverlaps(lists[at], pivot);
        }
        for (int at = from; at < to; at++) {
            prune(lists[at], pivot);
        }
        for (int at = from; at < to; at++) {
            mergeTwins(lists[at]);
        }
        requeueMembers(pivot);
    }

    private void appendToOrder(int variable) {
        int node = variable;
        do {
            order[ordered++] = node;
            node = nextMerged[node];
        } while (node != variable);
        weight[variable] = 0;
    }

    /** Turns the pivot into the element of all its neighbours, which absorbs the elements it belonged to. */
    private void formElement(int pivot) {
        if (listsEnd + degree[pivot] > lists.length) {
            lists = Arrays.copyOf(lists, lists.length + lists.length / 2 + degree[pivot]);
        }
        int first = listsEnd;
        int firstVariable = start[pivot] + elementCount[pivot];
        for (int at = start[pivot]; at < firstVariable; at++) {
            int element = lists[at];
            addMembers(pivot, start[element], start[element] + length[element]);
            degree[element] = 0;
        }
        addMembers(pivot, firstVariable, start[pivot] + length[pivot]);
        start[pivot] = first;
    }

    private void addMembers(int pivot, int from, int to) {
        for (int at = from; at < to; at++) {
            int variable = lists[at];
            if (weight[variable] > 0 && touchedBy[variable] != pivot) {
                touchedBy[variable] = pivot;
                lists[listsEnd++] = variable;
                if (!held[variable]) {
                    queue.remove(variable);
                }
            }
        }
    }

    private void measureOverlaps(int member, int pivot) {
        for (int at = start[member], end = at + elementCount[member]; at < end; at++) {
            int element = lists[at];
            if (touchedBy[element] != pivot) {
                touchedBy[element] = pivot;
                outside[element] = degree[element];
            }
            outside[element] -= weight[member];
        }
    }

    /** Replaces all that the new element covers by the element itself, and bounds the member's degree outside it. */
    private void prune(int member, int pivot) {
        int first = start[member];
        int firstVariable = first + elementCount[member];
        int kept = first;
        int external = 0;
        int sum = 0;
        for (int at = first; at < firstVariable; at++) {
            int element = lists[at];
            if (outside[element] > 0) {
                external += outside[element];
                sum += element;
                lists[kept++] = element;
            } else {
                degree[element] = 0;
            }
        }
        int pivotAt = kept;
        for (int at = firstVariable, end = first + length[member]; at < end; at++) {
            int variable = lists[at];
            if (weight[variable] > 0 && touchedBy[variable] != pivot) {
                external += weight[variable];
                sum += variable;
                lists[kept++] = variable;
            }
        }
        if (external == 0 && !held[member]) {
            appendToOrder(member); // eliminating it now adds no fill
            return;
        }
        // There is room: the list has lost the pivot, or an element that the pivot absorbed.
        lists[kept++] = lists[pivotAt];
        lists[pivotAt] = pivot;
        elementCount[member] = pivotAt + 1 - first;
        length[member] = kept - first;
        degree[member] = Math.min(degree[member], external);
        hash[member] = sum & (firstWithHash.length - 1);
        nextWithHash[member] = firstWithHash[hash[member]];
        firstWithHash[hash[member]] = member;
    }

    /** Merges the variables with equal lists among those that share the member's hash. */
    private void mergeTwins(int member) {
        if (weight[member] == 0) {
            return;
        }
        int first = firstWithHash[hash[member]];
        firstWithHash[hash[member]] = NONE;
        for (int keeper = first; keeper != NONE; keeper = nextWithHash[keeper]) {
            for (int twin = nextWithHash[keeper]; twin != NONE && weight[keeper] > 0; twin = nextWithHash[twin]) {
                if (weight[twin] > 0 && held[keeper] == held[twin] && haveEqualLists(keeper, twin)) {
                    weight[keeper] += weight[twin];
                    weight[twin] = 0;
                    int after = nextMerged[keeper];
                    nextMerged[keeper] = nextMerged[twin];
                    nextMerged[twin] = after;
                }
            }
        }
    }

    private boolean haveEqualLists(int a, int b) {
        if (length[a] != length[b]) {
            return false;
        }
        comparison++;
        for (int k = 0; k < length[a]; k++) {
            comparedIn[lists[start[a] + k]] = comparison;
        }
        for (int k = 0; k < length[b]; k++) {
            if (comparedIn[lists[start[b] + k]] != comparison) {
                return false;
            }
        }
        return true;
    }

    private void requeueMembers(int pivot) {
        int kept = start[pivot];
        int total = 0;
        for (int at = kept; at < listsEnd; at++) {
            int member = lists[at];
            if (weight[member] > 0) {
                total += weight[member];
                lists[kept++] = member;
            }
        }
        listsEnd = kept;
        length[pivot] = kept - start[pivot];
        degree[pivot] = total;
        for (int at = start[pivot]; at < kept; at++) {
            int member = lists[at];
            degree[member] = Math.min(degree[member] + total, nodeCount - ordered) - weight[member];
            enqueue(member, total - weight[member]);
        }
    }

    private void enqueue(int variable, int clique) {
        if (!held[variable]) {
            queue.add(variable, score(variable, clique));
        }
    }

    /** The fill per node of eliminating a variable that has {@code clique} of its neighbours already joined, as a key. */
    private int score(int variable, int clique) {
        double fill = degree[variable] * (degree[variable] - 1.0) - clique * (clique - 1.0);
        return (int) Math.min(KEYS_PER_DEGREE * Math.sqrt(fill / weight[variable]), nodeCount - 1);
    }
}
