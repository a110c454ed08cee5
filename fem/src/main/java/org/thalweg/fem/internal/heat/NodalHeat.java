package org.thalweg.fem.internal.heat;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FluidPart;
import org.thalweg.physics.internal.HeatSolution;
import org.thalweg.physics.internal.NativeFields;
import org.thalweg.physics.internal.heat.HeatFigures;
import org.thalweg.physics.internal.heat.HeatFigures.Part;
import org.thalweg.physics.internal.heat.HeatTally;
import org.thalweg.physics.internal.heat.TemperatureField;

/** A solution of a {@link HeatSystem}. Not thread-safe. */
public final class NodalHeat implements HeatSolution {
    private final HeatSystem system;
    private final double[] state;
    private final TemperatureField field;
    private @Nullable HeatFigures figures;

    NodalHeat(HeatSystem system, double[] state) {
        this.system = system;
        this.state = state;
        field = new TemperatureField(
                system.equations.mesh, layer(0), equations().layers() == 2 ? layer(1) : new double[0]);
    }

    private double[] layer(int layer) {
        double[] temperature = new double[system.equations.mesh.vertexCount()];
        int layers = equations().layers();
        Arrays.setAll(temperature, vertex -> equations().datum() + state[vertex * layers + layer]);
        return temperature;
    }

    public HeatEquations equations() {
        return system.equations;
    }

    HeatSystem system() {
        return system;
    }

    /** As {@link HeatEquations} has it. */
    public double[] state() {
        return state;
    }

    @Override
    public TemperatureField field() {
        return field;
    }

    @Override
    public NativeFields fieldsWith(NativeFields flow) {
        FluidPart<SimplexMesh> part = equations().part();
        return part.join(fields(), flow);
    }

    @Override
    public HeatFigures figures() {
        if (figures == null) {
            HeatTally tally = equations().outline.newTally();
            equations().outline.addTo(tally, state, system.residual(state), system.carrier, system.time);
            addCells(tally);
            figures = tally.figures();
        }
        return figures;
    }

    /** A later derivative has to compute them again. */
    public void releaseFactors() {
        system.releaseFactors();
    }

    HeatFunctional.Partials newPartials() {
        return new HeatFunctional.Partials(state.length, field.mesh().coordinates().length);
    }

    private void addCells(HeatTally tally) {
        CellHeat heat = system.newCellHeat();
        for (int cell = 0; cell < field.mesh().cellCount(); cell++) {
            heat.load(cell);
            double share = heat.volume / heat.corners;
            for (int a = 0; a < heat.corners; a++) {
                int vertex = heat.vertices[a];
                tally.addGenerated(system.loads[cell * heat.corners + a]);
                tally.addVolume(heat.isFluid ? Part.FLUID : Part.SOLID, share, field.temperature()[vertex]);
                tally.addStored(share * heat.capacity * system.storage.rateOfChange(state, vertex * heat.layers));
                if (heat.layers == 2) {
                    tally.addVolume(Part.BASE, share, field.base()[vertex]);
                    tally.addStored(share * heat.baseCapacity * system.storage.rateOfChange(state, 2 * vertex + 1));
                }
            }
        }
    }
}
