package org.thalweg.fv.internal.mac.heat;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.thalweg.fv.internal.compressible.TimeTable;
import org.thalweg.fv.internal.mac.layout.Cursor;
import org.thalweg.fv.internal.mac.layout.Layout;
import org.thalweg.fv.internal.mac.side.Side;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.physics.internal.HeatBoundaries;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.time.StateExchange;

/** What is given on the sides, and the {@link Heating}, at the present time. What is steady is evaluated once. */
final class HeatData {
    private final HeatSide[] sides;
    private final Heating sources;
    private final Cursor cell;
    private final double[] point;
    private final double[] onSides;
    private final double[] inCells;
    private final double[][] heating;
    private final @Nullable TimeTable sideTable;
    private final @Nullable TimeTable sourceTable;

    HeatData(BoxGrid grid, HeatTerms terms, Side[] all, HeatBoundaries boundaries, double duration) {
        Heat heat = terms.heat();
        cell = Cursor.overCells(terms.layout());
        point = new double[grid.dim()];
        onSides = new double[all[all.length - 1].endSlot()];
        sides = Arrays.stream(all)
                .map(side -> new HeatSide(
                        terms, side, boundaries, boundaries.partOf(grid.sideLabel(side.number())), onSides))
                .toArray(HeatSide[]::new);
        sources = new Heating(grid, heat);
        inCells = new double[grid.cellCount()];
        heating = terms.layout().newField();
        boolean sourcesVary =
                heat.sources().stream().anyMatch(source -> source.density().dependsOnTime());
        sideTable = heat.withSources(List.of()).dependsOnTime()
                ? new TimeTable(this::fillSides, duration, onSides.length)
                : null;
        sourceTable = sourcesVary ? new TimeTable(sources, duration, inCells.length) : null;
        evaluateAt(0);
        if (!sourcesVary) {
            Layout.shareEqualBlocks(heating);
        }
    }

    private void fillSides(double time, double[][] blocks) {
        for (HeatSide side : sides) {
            side.fillValues(time, point, blocks[0]);
        }
    }

    /** As the grid numbers them. */
    HeatSide[] sides() {
        return sides;
    }

    double[][] heating() {
        return heating;
    }

    /** From the formulas themselves, at any time. */
    void evaluateAt(double time) {
        fillSides(time, new double[][] {onSides});
        sources.fill(time, new double[][] {inCells});
        cell.scatter(inCells, 0, heating);
    }

    void cover(double from, double to) {
        if (sideTable != null) {
            sideTable.cover(from, to);
        }
        if (sourceTable != null) {
            sourceTable.cover(from, to);
        }
    }

    /** Takes a time within the step that was last covered. */
    void moveTo(double time) {
        if (sideTable != null) {
            sideTable.fill(0, 0, time, onSides);
        }
        if (sourceTable != null) {
            sourceTable.fill(0, 0, time, inCells);
            cell.scatter(inCells, 0, heating);
        }
    }

    void exchange(StateExchange checkpoint) {
        if (sideTable != null) {
            sideTable.exchange("heat window", checkpoint);
        }
        if (sourceTable != null) {
            sourceTable.exchange("heating window", checkpoint);
        }
    }
}
