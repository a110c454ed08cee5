package org.thalweg.adapt.internal.remesh.triangle;

import org.thalweg.adapt.internal.metric.MetricFunction;
import org.thalweg.adapt.internal.remesh.curve.Drawing;
import org.thalweg.adapt.internal.remesh.schedule.Operations;
import org.thalweg.mesh.internal.SimplexMesh;

/** The sweeps on a triangle mesh. */
public final class TriangleOperations implements Operations {
    private final SimplexMesh original;
    private final WorkingMesh mesh;
    private final Collapser collapser;
    private final Splitter splitter;
    private final Swapper swapper;
    private final Smoother smoother;
    private final Balancer balancer;
    private final Polisher polisher;

    /** Starts from a mesh and the metric's packed tensors at its vertices. */
    public TriangleOperations(SimplexMesh start, double[] tensors, MetricFunction metric, Drawing drawing) {
        original = start;
        mesh = new WorkingMesh(start, new Vertices(start.coordinates(), tensors, metric.newEvaluator()), drawing);
        collapser = new Collapser(mesh);
        splitter = new Splitter(mesh, collapser);
        swapper = new Swapper(mesh);
        smoother = new Smoother(mesh);
        balancer = new Balancer(mesh, splitter, collapser);
        polisher = new Polisher(mesh);
        new Snapper(mesh, collapser).sweep();
    }

    @Override
    public int vertexCount() {
        return mesh.cells().verticesInUse();
    }

    @Override
    public int splitLongerThan(double limit) {
        return splitter.sweep(limit);
    }

    @Override
    public int collapseShorterThan(double limit, double longest) {
        return collapser.sweep(limit, longest);
    }

    @Override
    public void swap() {
        swapper.sweep();
    }

    @Override
    public int smooth() {
        return smoother.sweep();
    }

    @Override
    public int balanceDensity() {
        return balancer.sweep();
    }

    @Override
    public int polish() {
        return polisher.sweep();
    }

    @Override
    public SimplexMesh toMesh() {
        return new Compaction(mesh).toMesh(original);
    }
}
