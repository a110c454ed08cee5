package org.thalweg.fv.internal.mac.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.thalweg.fv.internal.compressible.CompressibleModel;
import org.thalweg.fv.internal.compressible.TimeTable;
import org.thalweg.fv.internal.mac.layout.Cursor;
import org.thalweg.fv.internal.mac.layout.Layout;
import org.thalweg.linalg.internal.Workers;
import org.thalweg.physics.internal.FlowProblem;
import org.thalweg.physics.internal.field.ScalarField;
import org.thalweg.physics.internal.time.StateExchange;

/** The rates that are added to a state: the body force, and the source of the pressure equation. */
public final class Forcing {
    /** A table that holds the distinct places of some components, one component after the other. */
    private static final class Varying {
        final String name;
        final TimeTable table;
        final Cursor[] places;
        final int firstComponent;
        final double[] values;

        Varying(String name, TimeTable table, Cursor[] places, int firstComponent, double[] values) {
            this.name = name;
            this.table = table;
            this.places = places;
            this.firstComponent = firstComponent;
            this.values = values;
        }
    }

    private final Layout layout;
    private final int dim;
    private final double density;
    private final Cursor cell;
    private final List<Varying> varying = new ArrayList<>();

    /** By component, and without blocks where nothing is given. */
    private final double[][][] given;

    public Forcing(Layout layout, FlowProblem problem, CompressibleModel model, Workers workers) {
        this.layout = layout;
        dim = layout.dim();
        density = problem.fluid().density();
        cell = Cursor.overCells(layout);
        given = new double[dim + 1][0][];
        problem.force().ifPresent(force -> {
            var loads = new FaceForces(layout, force, density, workers);
            add("force window", loads, force.dependsOnTime(), model, 0, dim);
        });
        model.source()
                .ifPresent(source -> add("source window", inCells(source), source.dependsOnTime(), model, dim, 1));
    }

    private TimeTable.Source inCells(ScalarField source) {
        double[] centre = new double[dim];
        return (time, blocks) -> {
            cell.start();
            for (int place = 0; cell.next(); place++) {
                cell.fillPosition(centre);
                blocks[0][place] = source.at(centre, time) / density;
            }
        };
    }

    private void add(
            String name, TimeTable.Source source, boolean varies, CompressibleModel model, int first, int count) {
        Cursor[] places = new Cursor[count];
        for (int component = first; component < first + count; component++) {
            places[component - first] = new Cursor(layout, component);
            given[component] = layout.newField();
        }
        double[] values =
                new double[Arrays.stream(places).mapToInt(Cursor::count).sum()];
        source.fill(0, new double[][] {values});
        scatter(values, places, first);
        if (varies) {
            varying.add(
                    new Varying(name, new TimeTable(source, model.duration(), values.length), places, first, values));
        } else {
            Arrays.stream(given, first, first + count).forEach(Layout::shareEqualBlocks);
        }
    }

    private void scatter(double[] values, Cursor[] places, int first) {
        for (int part = 0, next = 0; part < places.length; part++) {
            next = places[part].scatter(values, next, given[first + part]);
        }
    }

    public boolean actsOn(int component) {
        return field(component).length > 0;
    }

    public double[][] field(int component) {
        return given[component];
    }

    public void cover(double from, double to) {
        for (int at = 0; at < varying.size(); at++) {
            varying.get(at).table.cover(from, to);
        }
    }

    /** Takes a time within the step that was last covered. */
    public void moveTo(double time) {
        for (int at = 0; at < varying.size(); at++) {
            Varying data = varying.get(at);
            data.table.fill(0, 0, time, data.values);
            scatter(data.values, data.places, data.firstComponent);
        }
    }

    public void exchange(StateExchange checkpoint) {
        varying.forEach(data -> data.table.exchange(data.name, checkpoint));
    }
}
