package org.thalweg.fv.internal.heat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.thalweg.fv.internal.Flows;
import org.thalweg.fv.internal.flow.FlowSystem;
import org.thalweg.fv.internal.grid.FaceRule;
import org.thalweg.linalg.internal.Adjacency;
import org.thalweg.linalg.internal.Vectors;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.linalg.internal.sparse.SparseMatrix;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.family.Family;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.mesh.internal.poly.PolyMeshBuilder;
import org.thalweg.physics.internal.Boundary;
import org.thalweg.physics.internal.Condition;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.Fluid;
import org.thalweg.physics.internal.FluidPart;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.field.VectorField;
import org.thalweg.physics.internal.heat.BasePlate;
import org.thalweg.physics.internal.heat.Heat;
import org.thalweg.physics.internal.heat.HeatCondition;
import org.thalweg.physics.internal.heat.HeatFigures;
import org.thalweg.physics.internal.heat.HeatSource;
import org.thalweg.physics.internal.heat.Material;
import org.thalweg.physics.internal.zone.Zone;

class HeatSystemTest {
    private static final int SOLID = 77;
    private static final Material UNIT = new Material(1, 1);

    /** A steady temperature in a given flow. */
    static final class Carried {
        final HeatSystem system;
        final HeatDrive drive;
        final double[] carrier;
        final double[] excess;

        Carried(Mesh mesh, Heat heat, VectorField velocity) {
            List<Boundary> sides = heat.boundaries().keySet().stream()
                    .map(name -> new Boundary(name, Boundary.Role.WALL, Condition.NO_SLIP))
                    .toList();
            FlowProblem problem = FlowProblem.of(new Fluid(1, 1), sides).withHeat(heat);
            FluidPart<Mesh> part = FluidPart.ofAny(mesh, problem);
            var flow = new FlowSystem(part.fluid(), part.restrict(problem), 0, Workers.SERIAL);
            system = new HeatSystem(part, problem, flow);
            drive = system.driveAt(0);
            carrier = new double[flow.grid().faceCount()];
            var rule = new FaceRule(flow.grid());
            Arrays.setAll(carrier, face -> rule.fillMean(face, velocity, 0, new double[mesh.dim()]));
            double[] even = new double[system.size()];
            excess = CellBalance.steady(system, carrier, drive, 0, even).solve(even, 1e-13);
        }

        HeatFigures figures() {
            return system.figures(excess, new double[excess.length], carrier, drive);
        }

        double errorAgainst(ScalarField exact) {
            double[] errors = system.initial(Optional.of(exact));
            Vectors.addScaled(-1, excess, errors);
            return Vectors.norm(errors) / Math.sqrt(errors.length);
        }
    }

    private static VectorField along(double speed) {
        return (x, t, u) -> Arrays.setAll(u, axis -> axis == 0 ? speed : 0);
    }

    @ParameterizedTest
    @EnumSource(Family.class)
    void aLinearTemperatureIsExactUnderEveryCondition(Family family) {
        ScalarField exact = (x, t) -> 300 + 2 * x[0] - 3 * x[1];
        var heat = Heat.of(
                        new Material(0.5, 4),
                        Map.of(
                                "left", new HeatCondition.Inflow((x, t) -> exact.at(x, t)),
                                "bottom", new HeatCondition.Flux(ScalarField.constant(1.5)),
                                "top", new HeatCondition.Film(6, (x, t) -> exact.at(x, t) - 0.25)))
                .withElsewhere(new HeatCondition.Temperature(exact));
        var dry = new HashMap<>(heat.boundaries());
        dry.remove("left");
        var still = new Carried(
                Flows.mesh(family, 1), Heat.of(heat.fluid(), dry).withElsewhere(heat.elsewhere()), VectorField.ZERO);
        assertEquals(0, still.errorAgainst(exact), 1e-9);
        assertEquals(
                1.5,
                Objects.requireNonNull(still.figures().boundaries().get("top")).heatFlow(),
                1e-9);
        assertEquals(
                0, new Carried(Flows.mesh(family, 1), heat, along(50)).figures().imbalance(), 1e-9);
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"triangles, 1", "kershaw, 1", "polygons, 500", "quadrangles, 30"})
    void convectionAndConductionConvergeAtSecondOrder(String family, double speed) {
        ScalarField exact = (x, t) -> Math.cos(Math.PI * x[0]) * Math.exp(x[1]);
        ScalarField source = (x, t) ->
                (Math.PI * Math.PI - 1) * exact.at(x, t) - speed * Math.PI * Math.sin(Math.PI * x[0]) * Math.exp(x[1]);
        Heat heat = Heat.of(UNIT, Map.of("right", HeatCondition.Flux.INSULATED))
                .withElsewhere(new HeatCondition.Temperature(exact))
                .withSources(List.of(new HeatSource("all", Zone.EVERYWHERE, source)));
        double coarse = new Carried(Flows.mesh(family, 2, 24), heat, along(speed)).errorAgainst(exact);
        double fine = new Carried(Flows.mesh(family, 2, 48), heat, along(speed)).errorAgainst(exact);
        assertTrue(coarse / fine > 3.3 && fine < 5e-3, coarse + " then " + fine);
    }

    /** The flux along x and the temperature are continuous at the interface. */
    @Test
    void aJumpOfConductivityKeepsSecondOrderOnSkewedCells() {
        double k = 100;
        ScalarField exact = (x, t) ->
                Math.cos(2 * x[1]) * (Math.cosh(2 * x[0] - 1) + Math.sinh(2 * x[0] - 1) / (x[0] > 0.5 ? k : 1));
        Heat heat = Heat.of(UNIT, Map.of())
                .withElsewhere(new HeatCondition.Temperature(exact))
                .withSolids(Map.of(SOLID, new Material(k, 1)));
        double coarse = new Carried(halfSolid(24), heat, VectorField.ZERO).errorAgainst(exact);
        double fine = new Carried(halfSolid(48), heat, VectorField.ZERO).errorAgainst(exact);
        assertTrue(coarse / fine > 3.3 && fine < 2e-3, coarse + " then " + fine);
    }

    private static PolyMesh halfSolid(int cells) {
        PolyMesh plain = Flows.mesh("kershaw", 2, cells);
        var builder = new PolyMeshBuilder(2);
        for (int at = 0; at < plain.coordinates().length; at += 2) {
            builder.addVertex(plain.coordinates()[at], plain.coordinates()[at + 1]);
        }
        Adjacency rings = plain.cellToVertices();
        for (int cell = 0; cell < plain.cellCount(); cell++) {
            builder.addPolygon(
                    plain.cellCentroids()[2 * cell] > 0.5 ? SOLID : 1,
                    Arrays.copyOfRange(rings.targets(), rings.start(cell), rings.end(cell)));
        }
        return builder.build().withBoxSides();
    }

    @ParameterizedTest
    @CsvSource({"cartesian, 2, 16", "triangles, 2, 16", "tetrahedra, 3, 5"})
    void unresolvedLayersDoNotOscillate(String family, int dim, int cells) {
        Heat heat = Heat.of(UNIT, Map.of("left", new HeatCondition.Temperature(ScalarField.constant(0))))
                .withElsewhere(new HeatCondition.Temperature(ScalarField.constant(1)));
        double[] excess = new Carried(Flows.mesh(family, dim, cells), heat, along(2000)).excess;
        assertTrue(Vectors.maxAbs(excess) < 0.65, "overshoot " + (Vectors.maxAbs(excess) - 0.5));
    }

    @Test
    void aUniformGridHasFivePointsAndTheTextbookStep() {
        var carried = new Carried(
                Flows.mesh("cartesian", 2, 10),
                Heat.of(UNIT, Map.of()).withElsewhere(new HeatCondition.Temperature((x, t) -> x[0])),
                along(5));
        SparseMatrix matrix = carried.system.conduction().plus(1, carried.system.convection(carried.carrier));
        double[] row = Arrays.copyOfRange(
                matrix.values(), matrix.pattern().start(55), matrix.pattern().end(55));
        assertArrayEquals(new double[] {-1, -1.25, 4, -0.75, -1}, row, 1e-12);
        assertEquals(
                1 / (400.0 + 50),
                carried.system.capacities()[55] / carried.system.stiffness(55, carried.carrier),
                1e-12);
    }

    /** The first rate is solved with multigrid, and the second with incomplete factors. */
    @ParameterizedTest
    @CsvSource({"0", "1000"})
    void iterationsFindWhatTheFactorsFind(double rate) {
        Heat heat = Heat.of(UNIT, Map.of("left", new HeatCondition.Temperature((x, t) -> x[1] * x[2])));
        var carried = new Carried(Flows.mesh("tetrahedra", 3, 4), heat, along(300));
        double[] even = new double[carried.excess.length];
        assertArrayEquals(
                CellBalance.steady(carried.system, carried.carrier, carried.drive, rate, even)
                        .solve(even, 1e-12),
                CellBalance.ofStep(carried.system, carried.carrier, carried.drive, rate, even)
                        .solve(even, 1e-12),
                1e-9);
    }

    /** Evenly heated, and cooled only by a film on all sides of a very good conductor. */
    @Test
    void aBasePlateIsWarmerByItsResistance() {
        var plate = new BasePlate(0.1, new Material(2, 1), 0.2);
        Heat heat = Heat.of(new Material(1e7, 1), Map.of())
                .withElsewhere(new HeatCondition.Film(5, ScalarField.constant(20)))
                .withSources(List.of(new HeatSource("all", Zone.EVERYWHERE, ScalarField.constant(40))))
                .withBase(plate);
        HeatFigures figures = new Carried(Flows.mesh("triangles", 2, 4), heat, VectorField.ZERO).figures();
        assertEquals(
                22 + 40 * 0.2 * 0.1 / 4,
                Objects.requireNonNull(figures.temperatures().get(HeatFigures.Part.BASE))
                        .mean(),
                1e-5);
        assertEquals(0, figures.imbalance(), 1e-6);
    }
}
