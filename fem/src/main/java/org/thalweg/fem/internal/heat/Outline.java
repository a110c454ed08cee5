package org.thalweg.fem.internal.heat;

import java.util.ArrayList;
import java.util.List;
import org.thalweg.fem.internal.assembly.Seams;
import org.thalweg.fem.internal.boundary.Facet;
import org.thalweg.linalg.internal.sparse.BlockMatrix;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.HeatBoundaries;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.heat.HeatTally;

/** The conditions for heat on the facets around fluid and solid. States hold the excess over the {@link #datum}. */
final class Outline {
    private record Side(Facet facet, int part, boolean isWet, double conductivity) {}

    private final HeatBoundaries boundaries;
    private final Seams seams;
    private final List<Side> sides = new ArrayList<>();
    private final int layers;
    private final double capacity;
    private final double datum;

    /** For each vertex, its share of the facets with a given temperature, and of the periodic ones. */
    private final double[] heldArea;

    private final double[] joinedArea;

    Outline(SimplexMesh mesh, FlowProblem problem, Seams seams) {
        Heat heat = problem.heat().orElseThrow();
        this.seams = seams;
        boundaries = new HeatBoundaries(mesh, problem);
        layers = CellHeat.layersOf(heat);
        capacity = heat.fluid().capacity();
        datum = boundaries.typicalTemperature(mesh);
        heldArea = new double[mesh.vertexCount()];
        joinedArea = new double[mesh.vertexCount()];
        for (int facet = 0; facet < mesh.facetCount(); facet++) {
            if (mesh.isBoundaryFacet(facet)) {
                int label = mesh.cells().labels()[mesh.cellOfFacet(facet)];
                var side = new Side(
                        new Facet(mesh, facet),
                        boundaries.partOf(mesh.facets().labels()[facet]),
                        !heat.isSolid(label),
                        heat.materialOf(label).conductivity());
                sides.add(side);
                for (int vertex : side.facet.vertices()) {
                    heldArea[vertex] += isHeld(side) ? side.facet.share() : 0;
                    joinedArea[vertex] += isJoined(side) ? side.facet.share() : 0;
                }
            }
        }
        seams.gather(heldArea, 1);
        seams.spread(heldArea, 1);
    }

    double datum() {
        return datum;
    }

    boolean givesTemperature() {
        return sides.stream().anyMatch(side -> conditionOn(side).givesTemperature());
    }

    boolean isHeld(int vertex) {
        return heldArea[vertex] > 0;
    }

    /** Puts the given temperatures into a state. Where two meet, the vertex has their mean by area. */
    void impose(double time, double[] state) {
        double[] sums = new double[heldArea.length];
        for (Side side : sides) {
            for (int a = 0; isHeld(side) && a < side.facet.vertices().length; a++) {
                sums[side.facet.vertices()[a]] += side.facet.share() * given(side, a, time);
            }
        }
        seams.gather(sums, 1);
        seams.spread(sums, 1);
        for (int vertex = 0; vertex < sums.length; vertex++) {
            if (isHeld(vertex)) {
                state[vertex * layers] = sums[vertex] / heldArea[vertex];
            }
        }
    }

    void addTo(BlockMatrix matrix, double[] rightSide, Carrier carrier, double time) {
        for (Side side : sides) {
            int[] vertices = side.facet.vertices();
            for (int a = 0; a < vertices.length; a++) {
                for (int b = 0; b < vertices.length; b++) {
                    double conductance = conductance(side, a, b, carrier);
                    matrix.values()[matrix.blockIndex(vertices[a], vertices[b]) * layers * layers] += conductance;
                    rightSide[vertices[a] * layers] += supply(side, a, b, conductance, time);
                }
            }
        }
    }

    /** Takes the residual of all equations before any vertex is held or joined: the heat that those vertices receive. */
    void addTo(HeatTally tally, double[] state, double[] residual, Carrier carrier, double time) {
        // Where held sides meet, each gets what the slope in its own cell says, and only the rest is shared by area.
        double[] gathered = residual.clone();
        for (Side side : sides) {
            for (int a = 0; isHeld(side) && a < side.facet.vertices().length; a++) {
                gathered[side.facet.vertices()[a] * layers] += bySlope(side, state);
            }
        }
        seams.gather(gathered, layers);
        seams.spread(gathered, layers);
        for (Side side : sides) {
            int[] vertices = side.facet.vertices();
            for (int a = 0; a < vertices.length; a++) {
                int vertex = vertices[a];
                double share = side.facet.share(), rate = outflow(side, a, carrier), conducted = 0;
                if (isJoined(side)) {
                    conducted = isHeld(vertex) ? 0 : -residual[vertex * layers] * share / joinedArea[vertex];
                    tally.addSeam(side.part, share, datum + state[vertex * layers], conducted, rate);
                    continue;
                }
                if (isHeld(side)) {
                    conducted = bySlope(side, state) - gathered[vertex * layers] * share / heldArea[vertex];
                } else if (!(conditionOn(side) instanceof HeatCondition.Inflow)) {
                    for (int b = 0; b < vertices.length; b++) {
                        double conductance = conductance(side, a, b, carrier);
                        conducted += conductance * state[vertices[b] * layers] - supply(side, a, b, conductance, time);
                    }
                }
                // A vertex between two held sides has a mean of their temperatures, which would bias that of each.
                tally.addSurface(
                        side.part, share, datum + (isHeld(side) ? given(side, a, time) : state[vertex * layers]));
                tally.addConducted(side.part, conducted);
                tally.addCarried(
                        side.part,
                        rate,
                        datum + (entersAsGiven(side, rate) ? given(side, a, time) : state[vertex * layers]));
            }
        }
    }

    HeatTally newTally() {
        return boundaries.newTally();
    }

    /** The net heat that the fluid carries out of a steady state, times a factor. Adds its derivatives. */
    double carriedOut(double[] state, Carrier carrier, double factor, double[] byState, double[] byVelocity) {
        double sum = 0;
        for (Side side : sides) {
            for (int a = 0; a < side.facet.vertices().length; a++) {
                int at = side.facet.vertices()[a] * layers;
                double rate = outflow(side, a, carrier),
                        excess = entersAsGiven(side, rate) ? given(side, a, 0) : state[at];
                sum += factor * rate * excess;
                byState[at] += entersAsGiven(side, rate) ? 0 : factor * rate;
                addOutflowDerivative(side, a, factor * excess, byVelocity);
            }
        }
        return sum;
    }

    /** Adds the derivative of the steady terms, tested with a field, with respect to the velocity. */
    void addVelocityDerivative(double[] state, double[] test, Carrier carrier, double[] out) {
        for (Side side : sides) {
            for (int a = 0; a < side.facet.vertices().length; a++) {
                int at = side.facet.vertices()[a] * layers;
                if (entersAsGiven(side, outflow(side, a, carrier))) {
                    addOutflowDerivative(side, a, test[at] * (given(side, a, 0) - state[at]), out);
                }
            }
        }
    }

    /** A corner's share of what is conducted out, roughly. */
    private double bySlope(Side side, double[] state) {
        return -side.conductivity * side.facet.share() * side.facet.outwardSlope(state, layers);
    }

    /** What corner a loses for each degree at corner b. */
    private double conductance(Side side, int a, int b, Carrier carrier) {
        if (conditionOn(side) instanceof HeatCondition.Film film) {
            return film.coefficient() * side.facet.mass(a, b);
        }
        return a == b && conditionOn(side) instanceof HeatCondition.Inflow
                ? Math.max(0, -outflow(side, a, carrier))
                : 0;
    }

    /** What corner a gains from the data at corner b. */
    private double supply(Side side, int a, int b, double conductance, double time) {
        if (conditionOn(side) instanceof HeatCondition.Flux) {
            return side.facet.mass(a, b) * boundaries.dataAt(side.part, side.facet.point(b), time);
        }
        return conductance == 0 ? 0 : conductance * given(side, b, time);
    }

    /** The integral of a corner's shape function times the capacity times the outward velocity. */
    private double outflow(Side side, int a, Carrier carrier) {
        double sum = 0;
        for (int b = 0; side.isWet && b < side.facet.vertices().length; b++) {
            sum += capacity * side.facet.mass(a, b) * side.facet.normalPart(carrier.velocity, b);
        }
        return sum;
    }

    private void addOutflowDerivative(Side side, int a, double factor, double[] byVelocity) {
        for (int b = 0; side.isWet && b < side.facet.vertices().length; b++) {
            side.facet.addAlongNormal(factor * capacity * side.facet.mass(a, b), b, byVelocity);
        }
    }

    private boolean entersAsGiven(Side side, double outflow) {
        return outflow < 0 && conditionOn(side) instanceof HeatCondition.Inflow;
    }

    private double given(Side side, int corner, double time) {
        return boundaries.dataAt(side.part, side.facet.point(corner), time) - datum;
    }

    private boolean isHeld(Side side) {
        return conditionOn(side) instanceof HeatCondition.Temperature;
    }

    private boolean isJoined(Side side) {
        return boundaries.boundaryOf(side.part).condition() instanceof Condition.Periodic;
    }

    private HeatCondition conditionOn(Side side) {
        return boundaries.conditionOn(side.part);
    }
}
