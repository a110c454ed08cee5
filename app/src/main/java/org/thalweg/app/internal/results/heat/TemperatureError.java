package org.thalweg.app.internal.results.heat;

import java.util.Optional;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.box.BoxGrid;
import org.thalweg.mesh.internal.io.vtk.PointData;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.physics.internal.FlowErrors;
import org.thalweg.physics.internal.FlowField;
import org.thalweg.physics.internal.HeatSolution;
import org.thalweg.physics.internal.NativeFields;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.heat.TemperatureField;

/**
 * The L2 error of a temperature over fluid and solid.
 *
 * @param isRelative to the exact temperature's departure from its mean, which is the same on any scale of temperature. It is
 *     absolute where the exact one is uniform
 */
public record TemperatureError(double value, boolean isRelative) {
    /** Where the method keeps its values: in the cells' centroids, or as a field that is linear in each simplex. */
    public static TemperatureError of(HeatSolution solution, ScalarField exact, double time) {
        var sum = new FlowErrors.Sum(1, (point, now, out) -> out[0] = exact.at(point, now), exact, time);
        double[] computed = new double[1];
        FlowErrors.Visitor visitor = (point, weight, unused, temperature) -> {
            computed[0] = temperature;
            sum.add(point, weight, computed, temperature);
        };
        NativeFields fields = solution.fields();
        Optional<PointData> inCells = fields.inCells().stream()
                .filter(field -> field.name().equals(Thermometer.TEMPERATURE))
                .findFirst();
        if (inCells.isPresent()) {
            visitCells(fields.mesh(), inCells.get().values(), visitor);
        } else {
            TemperatureField field = solution.field();
            FlowErrors.sample(
                    new FlowField(field.mesh(), new double[field.mesh().coordinates().length], field.temperature()),
                    visitor);
        }
        double error = sum.squares()[0], spread = sum.squares()[3];
        return new TemperatureError(
                Math.sqrt(error / (spread > 0 ? spread : fields.mesh().measure())), spread > 0);
    }

    private static void visitCells(Mesh mesh, double[] temperature, FlowErrors.Visitor visitor) {
        double[] centre = new double[mesh.dim()];
        if (mesh instanceof BoxGrid grid) {
            for (int cell = 0; cell < temperature.length; cell++) {
                visitor.add(centre, grid.fillCentre(cell, centre), centre, temperature[cell]);
            }
            return;
        }
        PolyMesh cells = PolyMesh.of(mesh);
        for (int cell = 0; cell < temperature.length; cell++) {
            System.arraycopy(cells.cellCentroids(), cell * centre.length, centre, 0, centre.length);
            visitor.add(centre, cells.cellVolumes()[cell], centre, temperature[cell]);
        }
    }
}
