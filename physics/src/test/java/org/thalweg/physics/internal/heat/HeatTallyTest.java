package org.thalweg.physics.internal.heat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class HeatTallyTest {
    @Test
    void carriedHeatCountsFromTheTemperatureThatEnters() {
        var tally = new HeatTally(List.of("in", "out", "wall"), 1);
        for (int part = 0; part < 3; part++) {
            tally.addSurface(part, 1, 300);
        }
        tally.addCarried(0, -2, 300);
        tally.addCarried(1, 2, 305);
        tally.addConducted(2, -4);
        tally.addGenerated(5);
        HeatFigures figures = tally.figures();
        assertEquals(0, on(figures, "in").heatFlow(), 1e-12);
        assertEquals(10, on(figures, "out").heatFlow(), 1e-12);
        assertEquals(305, on(figures, "out").bulkTemperature().orElseThrow(), 1e-12);
        assertTrue(on(figures, "wall").bulkTemperature().isEmpty());
        assertEquals(1 / 9.5, figures.imbalance(), 1e-12);
    }

    @Test
    void roundingErrorsOfAnEvenTemperatureAreNoImbalance() {
        var tally = new HeatTally(List.of(), 1);
        tally.addVolume(HeatFigures.Part.FLUID, 1, 300);
        tally.addConducted(0, 1e-13);
        assertEquals(0, tally.figures().imbalance());
    }

    private static HeatFigures.OnBoundary on(HeatFigures figures, String name) {
        return Objects.requireNonNull(figures.boundaries().get(name));
    }
}
