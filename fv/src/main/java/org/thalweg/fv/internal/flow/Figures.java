package org.thalweg.fv.internal.flow;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.thalweg.fv.internal.boundary.FaceKind;
import org.thalweg.fv.internal.boundary.Patch;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.grid.Rim;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.physics.internal.Boundary.Role;
import org.thalweg.physics.internal.FlowFigures;

/**
 * Computes the {@link FlowFigures}. The pressure on a face whose velocity is given is the one that would satisfy its
 * momentum row, so the forces on all boundaries balance the change of momentum exactly.
 */
final class Figures {
    /** A flow below this part of speed times area is rounding, or the faceting of a curved, moving wall. */
    private static final double GRAZING = 1e-2;

    private final FlowSystem system;
    private final Grid grid;
    private final int dim;
    private final StaggeredState state;
    private final double[] cellVelocity;
    private final Drive drive;
    private final double[] momentum;

    /** Integrals over a patch. */
    private static final class Sums {
        final double[] force;
        double area;
        double pressure;
        double outflow;
        double inflow;
        double sweep;
        double power;

        Sums(int dim) {
            force = new double[dim];
        }

        boolean isPermeable() {
            return outflow + inflow > GRAZING * sweep;
        }
    }

    Figures(FlowSystem system, StaggeredState state, double[] cellVelocity, double[] acceleration, Drive drive) {
        this.system = system;
        this.state = state;
        this.cellVelocity = cellVelocity;
        this.drive = drive;
        grid = system.grid();
        dim = grid.dim();
        momentum = system.momentum(state, state.velocity(), drive);
        system.operators().faceHodge().addProduct(system.problem().fluid().density(), acceleration, momentum);
    }

    FlowFigures all() {
        List<Patch> patches = system.boundaries().patches();
        Map<String, FlowFigures.OnBoundary> named = new LinkedHashMap<>();
        double power = 0, net = 0, inflow = 0;
        for (Patch patch : patches) {
            Sums sums = sumOver(patch);
            if (named.size() < patches.size() - 1) {
                List<Double> force = Arrays.stream(sums.force).boxed().toList();
                named.put(
                        patch.boundary().name(),
                        new FlowFigures.OnBoundary(sums.outflow - sums.inflow, sums.pressure / sums.area, force));
            }
            net += sums.outflow - sums.inflow;
            if (patch.boundary().isPort() || sums.isPermeable()) {
                power += sums.power;
                inflow += sums.inflow;
            }
        }
        double drop = meanPressure(Role.INLET) - meanPressure(Role.OUTLET);
        return new FlowFigures(
                power,
                Double.isNaN(drop) ? 0 : drop,
                inflow > 0 ? net / inflow : 0,
                system.kineticEnergy(state.velocity()),
                Collections.unmodifiableMap(named));
    }

    /** Not a number if no boundary has the role. */
    private double meanPressure(Role role) {
        List<Sums> all = system.boundaries().patches().stream()
                .filter(patch -> patch.boundary().role() == role)
                .map(this::sumOver)
                .toList();
        return all.stream().mapToDouble(sums -> sums.pressure).sum()
                / all.stream().mapToDouble(sums -> sums.area).sum();
    }

    private Sums sumOver(Patch patch) {
        PolyMesh mesh = grid.mesh();
        var sums = new Sums(dim);
        var rim = new Rim(grid);
        for (int meshFace : patch.meshFaces()) {
            int face = grid.faceOf(meshFace);
            double area = grid.area(face), relative = pressureOn(face), squaredSpeed = squaredSpeedOn(face);
            double pressure = relative + system.boundaries().levels().ambient(mesh.owner(meshFace));
            double outward = (grid.meshFace(face) == meshFace ? area : -area) * state.velocity()[face];
            sums.area += area;
            sums.pressure += area * pressure;
            sums.outflow += Math.max(0, outward);
            sums.inflow += Math.max(0, -outward);
            sums.sweep += area * Math.sqrt(squaredSpeed);
            double dynamic =
                    system.problem().convects() ? system.problem().fluid().density() / 2 * squaredSpeed : 0;
            sums.power -= outward * (relative + dynamic);
            for (int axis = 0; axis < dim; axis++) {
                sums.force[axis] += area * pressure * mesh.faceNormals()[meshFace * dim + axis];
            }
            for (rim.start(meshFace); patch.kind() != FaceKind.SLIP && rim.next(); ) {
                for (int axis = 0; axis < dim; axis++) {
                    sums.force[axis] -= state.friction()[rim.edge()] * rim.sign() * rim.length() * rim.spoke(axis);
                }
            }
        }
        return sums;
    }

    private double pressureOn(int face) {
        FaceKind kind = system.boundaries().kind(face);
        if (kind == FaceKind.INNER) {
            return (state.pressure()[grid.cell(grid.ownerSide(face))]
                            + state.pressure()[grid.cell(grid.neighbourSide(face))])
                    / 2;
        }
        return kind.isOpen() ? drive.values().pressure(face) : -momentum[face] / grid.area(face);
    }

    /** The normal part is the face's own, and the rest is given or that of the cell inside. */
    private double squaredSpeedOn(int face) {
        boolean isGiven = system.boundaries().kind(face) == FaceKind.VELOCITY;
        double squares = 0, normal = 0;
        for (int axis = 0; axis < dim; axis++) {
            double part = isGiven
                    ? drive.values().velocity(face, axis)
                    : cellVelocity[grid.cell(grid.ownerSide(face)) * dim + axis];
            squares += part * part;
            normal += part * grid.normal(face, axis);
        }
        return Math.max(0, squares - normal * normal) + state.velocity()[face] * state.velocity()[face];
    }
}
