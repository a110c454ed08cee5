package org.thalweg.physics.internal;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.mesh.internal.io.vtk.PointData;
import org.thalweg.physics.internal.heat.HeatFigures;
import org.thalweg.physics.internal.heat.TemperatureField;

/** A computed temperature. The defaults suit a method whose unknowns are the values at the vertices of simplices. */
public interface HeatSolution {
    /** For a caller that has asked for heat and got a flow without it. */
    static IllPosedException notComputed() {
        return new IllPosedException("the method computes no temperature for this case; try another solver.method");
    }

    /** For pictures and probes. Of a large grid it may hold only some of the vertices. */
    TemperatureField field();

    HeatFigures figures();

    /** On the whole mesh that was solved on, solid included. */
    default NativeFields fields() {
        TemperatureField field = field();
        List<PointData> data = new ArrayList<>(List.of(new PointData("temperature", 1, field.temperature())));
        if (field.base().length > 0) {
            data.add(new PointData("base_temperature", 1, field.base()));
        }
        return new NativeFields(field.mesh(), data, List.of());
    }

    /** The {@link #fields} together with the flow's, which are zero in the solid. The default is for a mesh without solid. */
    default NativeFields fieldsWith(NativeFields flow) {
        return fields().with(flow.atVertices(), flow.inCells());
    }
}
