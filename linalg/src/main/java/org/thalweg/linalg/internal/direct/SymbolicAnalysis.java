package org.thalweg.linalg.internal.direct;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.ordering.MinimumDegree;
import org.thalweg.linalg.internal.ordering.NestedDissection;

/**
 * All that a factorisation can know from the pattern alone: the order of elimination, the fronts, and where each block
 * goes. It is made on the graph of nodes, so one analysis serves any values and any block size. Immutable.
 *
 * <p>A <i>slot</i> is one node of one front: a position in the targets of {@link #nodes()}.
 */
public final class SymbolicAnalysis {
    /**
     * Nested dissection is tried beside minimum degree if a factorisation takes more operations than these, in all and
     * for each block of the matrix. Below them, finding the separators takes longer than it saves.
     */
    private static final double DEAR = 1.2e10, DEAR_PER_BLOCK = 1e4;

    /** The heap needed for each byte counted. A generational collector keeps a quarter for short-lived objects. */
    private static final double HEADROOM = 1.35;

    private final Adjacency pattern;
    private final AssemblyTree tree;
    private final Adjacency children;
    private final Schedule schedule;
    private final Adjacency nodes;
    private final int[] placeInParent;
    private final int[] blockRows;
    private final Adjacency slotToBlocks;

    /** Each order that is tried passes through {@code amend}. */
    SymbolicAnalysis(Adjacency pattern, int blockSize, UnaryOperator<int[]> amend) {
        int[] mirrors = pattern.mirrors();
        this.pattern = pattern;
        tree = cheapestTree(pattern, blockSize, amend);
        children = tree.children();
        schedule = new Schedule(tree, children);

        int count = tree.frontCount();
        int[] offsets = new int[count + 1];
        for (int front = 0; front < count; front++) {
            offsets[front + 1] = offsets[front] + tree.pivotCount(front) + tree.borderSize(front);
        }
        nodes = new Adjacency(offsets, new int[offsets[count]]);
        placeInParent = new int[offsets[count]];
        int[] blockRow = new int[mirrors.length];
        int[] blockSlot = new int[mirrors.length];
        int[] rankOf = AssemblyTree.inverse(tree.pivots().targets());
        int[] slotOf = new int[pattern.rowCount()];
        Arrays.fill(slotOf, -1);
        for (int front = 0; front < count; front++) {
            collectNodes(front, rankOf, slotOf);
            placeChildren(front, slotOf);
            placeBlocks(front, slotOf, mirrors, blockSlot, blockRow);
        }
        slotToBlocks = Adjacency.inverting(blockSlot, 1, offsets[count]);
        blockRows = new int[blockRow.length];
        Arrays.setAll(blockRows, at -> blockRow[slotToBlocks.target(at)]);
    }

    /** Analyses a symmetric pattern with ascending rows. */
    public static SymbolicAnalysis of(Adjacency pattern) {
        return of(pattern, 1);
    }

    /** The same, with as much effort as factoring blocks of this size repays. */
    public static SymbolicAnalysis of(Adjacency pattern, int blockSize) {
        return new SymbolicAnalysis(pattern, blockSize, order -> order);
    }

    /** The numbers that L and U hold together if no pivot is delayed. */
    public long factorEntries(int blockSize) {
        long entries = 0;
        for (int front = 0; front < tree.frontCount(); front++) {
            entries += 2 * Triangle.entries(tree.pivotCount(front) * blockSize, size(front) * blockSize);
        }
        return entries;
    }

    /** The floating-point operations of a factorisation if no pivot is delayed. */
    public double operations(int blockSize) {
        return tree.operations(blockSize);
    }

    /**
     * About the most memory that a factorisation holds at one time: the matrix and its analysis, the factors with their
     * numbering, and the largest front beside the contributions it is made from.
     */
    public long bytes(int blockSize) {
        long transients = 0;
        for (int front = 0; front < tree.frontCount(); front++) {
            long entries = (long) size(front) * size(front);
            for (int at = children.start(front); at < children.end(front); at++) {
                long border = tree.borderSize(children.target(at));
                entries += border * border;
            }
            transients = Math.max(transients, entries);
        }
        long blocks = pattern.targets().length;
        long slots = nodes.targets().length;
        return Double.BYTES
                        * (factorEntries(blockSize)
                                + (blocks + transients) * blockSize * blockSize
                                + 3 * slots * blockSize)
                + Integer.BYTES * 3 * (blocks + slots);
    }

    /** Goes by the heap's limit and not by what is free just now, so the answer is the same on every run. */
    public boolean fitsHeap(int blockSize) {
        return HEADROOM * bytes(blockSize) <= Runtime.getRuntime().maxMemory();
    }

    /** Throws {@link FactorsTooLargeException} if a factorisation would not fit the heap. */
    public void requireRoom(int blockSize) {
        if (!fitsHeap(blockSize)) {
            throw new FactorsTooLargeException(
                    pattern.rowCount() * blockSize,
                    (long) (HEADROOM * bytes(blockSize)),
                    Runtime.getRuntime().maxMemory());
        }
    }

    private static AssemblyTree cheapestTree(Adjacency pattern, int blockSize, UnaryOperator<int[]> amend) {
        var greedy = new AssemblyTree(pattern, amend.apply(MinimumDegree.order(pattern)));
        if (greedy.operations(blockSize) <= Math.max(DEAR, DEAR_PER_BLOCK * pattern.targets().length)) {
            return greedy;
        }
        var dissected = new AssemblyTree(pattern, amend.apply(NestedDissection.order(pattern)));
        return dissected.operations(blockSize) < greedy.operations(blockSize) ? dissected : greedy;
    }

    boolean fits(Adjacency other) {
        return Arrays.equals(pattern.offsets(), other.offsets()) && Arrays.equals(pattern.targets(), other.targets());
    }

    AssemblyTree tree() {
        return tree;
    }

    Adjacency children() {
        return children;
    }

    Schedule schedule() {
        return schedule;
    }

    /** The nodes of each front in the order of elimination: its pivots, then its border. */
    Adjacency nodes() {
        return nodes;
    }

    int size(int front) {
        return nodes.end(front) - nodes.start(front);
    }

    /** Which node of the parent front the node in this border slot is. */
    int placeInParent(int slot) {
        return placeInParent[slot];
    }

    /** The blocks of the matrix that are added to the columns of each slot. */
    Adjacency slotToBlocks() {
        return slotToBlocks;
    }

    /** Which node of its front the rows of the block at this position of {@link #slotToBlocks()} belong to. */
    int blockRow(int at) {
        return blockRows[at];
    }

    /** The border is what the pivots' neighbours and the children's borders leave for later. */
    private void collectNodes(int front, int[] rankOf, int[] slotOf) {
        int[] order = tree.pivots().targets();
        int[] slots = nodes.targets();
        int first = nodes.start(front);
        int firstRank = tree.pivots().start(front);
        int endRank = tree.pivots().end(front);
        int end = first;
        for (int rank = firstRank; rank < endRank; rank++) {
            slots[end++] = rank;
        }
        int firstBorder = end;
        for (int rank = firstRank; rank < endRank; rank++) {
            end = addToBorder(pattern, order[rank], front, end, rankOf, slotOf);
        }
        for (int at = children.start(front); at < children.end(front); at++) {
            end = addToBorder(nodes, children.target(at), front, end, rankOf, slotOf);
        }
        Arrays.sort(slots, firstBorder, end);
        for (int slot = first; slot < end; slot++) {
            slots[slot] = order[slots[slot]];
            slotOf[slots[slot]] = slot;
        }
    }

    /** Appends, from slot {@code end} on, the ranks of those nodes in a row that are new and later than the front. */
    private int addToBorder(Adjacency lists, int row, int front, int end, int[] rankOf, int[] slotOf) {
        int first = nodes.start(front);
        int endRank = tree.pivots().end(front);
        int next = end;
        for (int at = lists.start(row); at < lists.end(row); at++) {
            int node = lists.target(at);
            if (rankOf[node] >= endRank && slotOf[node] < first) {
                slotOf[node] = next;
                nodes.targets()[next++] = rankOf[node];
            }
        }
        return next;
    }

    private void placeChildren(int front, int[] slotOf) {
        for (int at = children.start(front); at < children.end(front); at++) {
            int child = children.target(at);
            for (int slot = nodes.start(child) + tree.pivotCount(child); slot < nodes.end(child); slot++) {
                placeInParent[slot] = slotOf[nodes.target(slot)] - nodes.start(front);
            }
        }
    }

    /** A block belongs to the front that eliminates the earlier of its two nodes. */
    private void placeBlocks(int front, int[] slotOf, int[] mirrors, int[] blockSlot, int[] blockRow) {
        int first = nodes.start(front);
        for (int slot = first; slot < first + tree.pivotCount(front); slot++) {
            int node = nodes.target(slot);
            for (int block = pattern.start(node); block < pattern.end(node); block++) {
                int other = slotOf[pattern.target(block)];
                if (other >= slot) {
                    blockSlot[block] = other;
                    blockRow[block] = slot - first;
                    blockSlot[mirrors[block]] = slot;
                    blockRow[mirrors[block]] = other - first;
                }
            }
        }
    }
}
