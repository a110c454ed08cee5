package org.thalweg.fv.internal.flow;

import org.thalweg.fv.internal.boundary.FaceKind;
import org.thalweg.fv.internal.boundary.Patch;
import org.thalweg.fv.internal.grid.Grid;
import org.thalweg.fv.internal.grid.Rim;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.physics.internal.FlowFigures;

/**
 * Computes the {@link FlowFigures}. The pressure on a face whose velocity is given or extrapolated is the one that would satisfy its
 * momentum row, so the forces on all boundaries balance the change of momentum exactly.
 */
final class Figures {
    private final FlowSystem system;
    private final Grid grid;
    private final int dim;
    private final StaggeredState state;
    private final double[] cellVelocity;
    private final Drive drive;
    private final double[] momentum;
    private final double[] stresses;

    Figures(FlowSystem system, StaggeredState state, double[] cellVelocity, double[] acceleration, Drive drive) {
        this.system = system;
        this.state = state;
        this.cellVelocity = cellVelocity;
        this.drive = drive;
        grid = system.grid();
        dim = grid.dim();
        stresses = system.outlets().stresses(state.velocity());
        momentum = system.momentum(state, state.velocity(), drive);
        system.operators().faceHodge().addProduct(system.problem().fluid().density(), acceleration, momentum);
    }

    FlowFigures all() {
        return BoundarySums.figures(
                system.boundaries().patches().stream().map(this::sumOver).toList(),
                system.kineticEnergy(state.velocity()));
    }

    private BoundarySums sumOver(Patch patch) {
        PolyMesh mesh = grid.mesh();
        var sums = new BoundarySums(system.problem(), patch.boundary(), dim);
        system.outlets()
                .extrapolation()
                .shiftOn(patch.faces(), state.velocity())
                .ifPresent(sums::setShift);
        var rim = new Rim(grid);
        for (int meshFace : patch.meshFaces()) {
            int face = grid.faceOf(meshFace);
            double area = grid.area(face), relative = pressureOn(face, patch);
            double ambient = system.boundaries().levels().ambient(mesh.owner(meshFace));
            double outward = (grid.meshFace(face) == meshFace ? 1 : -1) * state.velocity()[face];
            sums.addFace(area, outward, squaredSpeedOn(face), relative, ambient);
            if (patch.kind() == FaceKind.OUTLET) {
                sums.addPower(area * outward * stresses[face - grid.innerFaceCount()]);
            }
            for (int axis = 0; axis < dim; axis++) {
                sums.addForce(axis, area * (relative + ambient) * mesh.faceNormals()[meshFace * dim + axis]);
            }
            for (rim.start(meshFace); patch.kind() != FaceKind.SLIP && rim.next(); ) {
                for (int axis = 0; axis < dim; axis++) {
                    sums.addForce(axis, -state.friction()[rim.edge()] * rim.sign() * rim.length() * rim.spoke(axis));
                }
            }
        }
        return sums;
    }

    private double pressureOn(int face, Patch patch) {
        FaceKind kind = system.boundaries().kind(face);
        if (kind == FaceKind.INNER) {
            return (state.pressure()[grid.cell(grid.ownerSide(face))]
                            + state.pressure()[grid.cell(grid.neighbourSide(face))])
                    / 2;
        }
        double given = drive.values().pressure(face);
        return kind.isOpen() && !patch.boundary().extrapolates()
                ? given + stresses[face - grid.innerFaceCount()]
                : given - momentum[face] / grid.area(face);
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
