package org.thalweg.optimization.internal.adaptive;

import org.thalweg.adapt.internal.transfer.FieldTransfer;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.heat.TemperatureField;

/** Interpolates a flow on another mesh, as the guess from which to solve there. */
public final class FlowTransfer {
    private FlowTransfer() {}

    public static FlowField onto(SimplexMesh mesh, FlowField flow, Workers workers) {
        FieldTransfer transfer = FieldTransfer.between(flow.mesh(), mesh.coordinates(), workers);
        return new FlowField(mesh, transfer.apply(flow.velocity(), mesh.dim()), transfer.apply(flow.pressure(), 1));
    }

    static TemperatureField onto(SimplexMesh mesh, TemperatureField heat, Workers workers) {
        FieldTransfer transfer = FieldTransfer.between(heat.mesh(), mesh.coordinates(), workers);
        return new TemperatureField(
                mesh,
                transfer.apply(heat.temperature(), 1),
                heat.base().length > 0 ? transfer.apply(heat.base(), 1) : heat.base());
    }
}
