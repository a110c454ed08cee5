package org.thalweg.linalg.internal.sparse;

import org.jspecify.annotations.Nullable;
import org.thalweg.linalg.internal.Workers;

/** Where each of a table of matrices lands when they are joined into one. */
final class BlockLayout {
    private final @Nullable SparseMatrix[][] blocks;
    private final int[] firstRows;
    private final int[] firstColumns;

    BlockLayout(@Nullable SparseMatrix[][] blocks) {
        this.blocks = blocks;
        firstRows = new int[blocks.length + 1];
        firstColumns = new int[blocks[0].length + 1];
        for (int i = 0; i < blocks.length; i++) {
            SparseMatrix.requireEqual("blocks in a row", blocks[i].length, blocks[0].length);
            firstRows[i + 1] = firstRows[i] + firstInRow(i).rows();
        }
        for (int j = 0; j < blocks[0].length; j++) {
            firstColumns[j + 1] = firstColumns[j] + firstInColumn(j).columns();
            for (int i = 0; i < blocks.length; i++) {
                SparseMatrix block = blocks[i][j];
                if (block != null) {
                    SparseMatrix.requireEqual("rows", block.rows(), firstRows[i + 1] - firstRows[i]);
                    SparseMatrix.requireEqual("columns", block.columns(), firstColumns[j + 1] - firstColumns[j]);
                }
            }
        }
    }

    SparseMatrix join() {
        Workers workers = firstInRow(0).workers();
        return SparseMatrix.byRows(firstRows[blocks.length], firstColumns[blocks[0].length], workers, () -> this::fill);
    }

    private void fill(int row, Row out) {
        int i = 0;
        while (row >= firstRows[i + 1]) {
            i++;
        }
        for (int j = 0; j < blocks[i].length; j++) {
            SparseMatrix block = blocks[i][j];
            if (block != null) {
                out.addRow(1, block, row - firstRows[i], firstColumns[j]);
            }
        }
    }

    private SparseMatrix firstInRow(int i) {
        for (SparseMatrix block : blocks[i]) {
            if (block != null) {
                return block;
            }
        }
        throw new IllegalArgumentException("block row " + i + " has no matrix to give its height");
    }

    private SparseMatrix firstInColumn(int j) {
        for (@Nullable SparseMatrix[] row : blocks) {
            SparseMatrix block = row[j];
            if (block != null) {
                return block;
            }
        }
        throw new IllegalArgumentException("block column " + j + " has no matrix to give its width");
    }
}
