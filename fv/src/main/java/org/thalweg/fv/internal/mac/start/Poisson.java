package org.thalweg.fv.internal.mac.start;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.thalweg.fv.internal.mac.layout.Cursor;
import org.thalweg.fv.internal.mac.layout.Layout;
import org.thalweg.fv.internal.mac.scheme.Scheme;
import org.thalweg.fv.internal.mac.scheme.SecondDifference;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.dense.SymmetricEigen;

/**
 * Solves {@code -div grad x = r} on a box directly, in the memory of two fields. In the eigenvectors of the shorter axes it
 * falls apart into lines along the longest (Lynch, Rice and Thomas, Numer. Math. 6, 1964).
 */
final class Poisson {
    private final Layout layout;
    private final Workers workers;
    private final boolean isClosed;
    private final int longest;
    private final SecondDifference[] differences;

    /** The other axes, with their modes and their strides in the numbers of the lines. */
    private final List<Across> others = new ArrayList<>();

    private final int lineCount;

    private record Across(int axis, int stride, SymmetricEigen modes) {
        int indexIn(int line) {
            return line / stride % modes.values().length;
        }
    }

    Poisson(Scheme scheme, Workers workers) {
        this.workers = workers;
        layout = scheme.layout();
        isClosed = !scheme.data().values().isOpen();
        differences = new SecondDifference[layout.dim()];
        Arrays.setAll(differences, axis -> SecondDifference.ofPressure(scheme, axis));
        longest = IntStream.range(0, layout.dim())
                .reduce(0, (a, b) -> differences[b].cells() > differences[a].cells() ? b : a);
        int stride = 1;
        for (int axis = 0; axis < layout.dim(); axis++) {
            if (axis != longest) {
                others.add(new Across(axis, stride, differences[axis].modes()));
                stride *= differences[axis].cells();
            }
        }
        lineCount = stride;
    }

    /** Overwrites r with x in the cells of a field. In a closed box, r must have no mean, and that of x is arbitrary. */
    void solve(double[][] field) {
        double[][] lines = new double[lineCount][differences[longest].cells()];
        Cursor cell = Cursor.overCells(layout);
        for (cell.start(); cell.next(); ) {
            lines[lineOf(cell)][cell.index(longest) - 1] = cell.get(field);
        }
        others.forEach(across -> transform(across, true, lines));
        workers.forEach(lineCount, line -> {
            double shift = others.stream()
                    .mapToDouble(across -> across.modes().values()[across.indexIn(line)])
                    .sum();
            differences[longest].solve(shift, isClosed && line == 0, lines[line]);
        });
        others.forEach(across -> transform(across, false, lines));
        for (cell.start(); cell.next(); ) {
            cell.set(field, lines[lineOf(cell)][cell.index(longest) - 1]);
        }
    }

    private int lineOf(Cursor cell) {
        int line = 0;
        for (Across across : others) {
            line += across.stride() * (cell.index(across.axis()) - 1);
        }
        return line;
    }

    private void transform(Across across, boolean toModes, double[][] lines) {
        double[][] from = lines.clone(), vectors = across.modes().vectors();
        SecondDifference difference = differences[across.axis()];
        workers.forEach(lineCount, line -> {
            int own = across.indexIn(line);
            lines[line] = new double[from[line].length];
            for (int other = 0; other < vectors.length; other++) {
                double weight = toModes
                        ? vectors[own][other] * Math.sqrt(difference.width(other))
                        : vectors[other][own] / Math.sqrt(difference.width(own));
                Vectors.addScaled(weight, from[line + (other - own) * across.stride()], lines[line]);
            }
        });
    }
}
