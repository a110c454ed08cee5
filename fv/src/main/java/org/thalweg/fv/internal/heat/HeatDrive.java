package org.thalweg.fv.internal.heat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.physics.internal.IllPosedException;
import org.thalweg.physics.internal.heat.HeatSource;
import org.thalweg.physics.internal.zone.Loads;

/** What drives a temperature at one time: the data of the boundary and the sources. What is steady is evaluated once. */
public final class HeatDrive {
    private final HeatGrid domain;
    private final double datum;
    private final int size;
    private final List<HeatSource> varying;
    private final double[] steadySources;
    private final double[] sources;

    /** Room for the unknowns, and then the datum of each face on the boundary. */
    private final double[] values;

    private final boolean varies;
    private double time;

    HeatDrive(HeatGrid domain, int size, double datum, double time) {
        this.domain = domain;
        this.size = size;
        this.datum = datum;
        this.time = time;
        Map<Boolean, List<HeatSource>> byVariation = domain.heat().sources().stream()
                .collect(Collectors.partitioningBy(source -> source.density().dependsOnTime()));
        varying = byVariation.getOrDefault(true, List.of());
        varies = domain.heat().dependsOnTime();
        steadySources = new double[size];
        byVariation.getOrDefault(false, List.of()).forEach(source -> add(source, steadySources));
        sources = new double[size];
        values = new double[size + domain.grid().faceCount() - domain.grid().innerFaceCount()];
        evaluate();
    }

    public void moveTo(double newTime) {
        boolean changes = varies && newTime != time;
        time = newTime;
        if (changes) {
            evaluate();
        }
    }

    public double time() {
        return time;
    }

    /** Copies of the data of the boundary and of the sources, for whoever interpolates them in time. */
    public double[][] blocks() {
        return new double[][] {Arrays.copyOfRange(values, size, values.length), sources.clone()};
    }

    /** Puts such {@link #blocks} in place of the present ones. */
    public void take(double[] data, double[] powers) {
        System.arraycopy(data, 0, values, size, data.length);
        System.arraycopy(powers, 0, sources, 0, size);
    }

    /** The power that is released in the cell of each unknown. */
    double[] sources() {
        return sources;
    }

    /** The unknowns and then the data, in an array that the next call overwrites. */
    double[] after(double[] excess) {
        System.arraycopy(excess, 0, values, 0, size);
        return values;
    }

    private void evaluate() {
        System.arraycopy(steadySources, 0, sources, 0, size);
        varying.forEach(source -> add(source, sources));
        Grid grid = domain.grid();
        double[] point = new double[grid.dim()];
        for (int face = grid.innerFaceCount(), at = size; face < grid.faceCount(); face++) {
            grid.fillFaceCentroid(face, point);
            double given = domain.boundaries().dataAt(domain.partOf(face), point, time);
            values[at++] = domain.conditionOn(face).givesTemperature() ? given - datum : given;
        }
    }

    /** To the last layer, which is the base plate if there is one. */
    private void add(HeatSource source, double[] powers) {
        PolyMesh mesh = domain.grid().mesh();
        double[] byCorner = new Loads(mesh.simplices(), source.zone(), source.density(), time).byCorner();
        int[] cellOfSimplex = mesh.cellOfSimplex();
        for (int corner = 0; corner < byCorner.length; corner++) {
            int cell = cellOfSimplex[corner / (mesh.dim() + 1)];
            if (!Double.isFinite(byCorner[corner])) {
                throw IllPosedException.notFinite(
                        "the source '" + source.name() + "'",
                        Vectors.gather(mesh.cellCentroids(), mesh.dim(), new int[] {cell}));
            }
            powers[size - mesh.cellCount() + cell] += byCorner[corner];
        }
    }
}
