package org.thalweg.adapt.internal.remesh.tetrahedron;

import org.thalweg.adapt.internal.metric.MetricFunction;
import org.thalweg.adapt.internal.remesh.schedule.Operations;
import org.thalweg.adapt.internal.remesh.surface.Model;
import org.thalweg.mesh.internal.MeshChecks;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.SimplexMesh;

/** The sweeps on a tetrahedral mesh. All but the splits and collapses that the lengths force lower one {@link Energy}. */
public final class TetrahedronOperations implements Operations {
    private final SimplexMesh original;
    private final WorkingMesh mesh;
    private final Collapser collapser;
    private final Snapper snapper;
    private final Smoother smoother;
    private final Splitter splitter;
    private final Swapper swapper;
    private final Balancer balancer;
    private final Polisher polisher;

    /** Starts from a mesh and the metric's packed tensors at its vertices. */
    public TetrahedronOperations(SimplexMesh start, double[] tensors, MetricFunction metric, Model model) {
        MeshChecks.firstDefect(start).ifPresent(defect -> {
            throw new MeshException("the cell " + defect.description()
                    + "; remove the flat, duplicate or folded cells, or mesh the part again");
        });
        original = start;
        var vertices = new Vertices(start.coordinates(), tensors, metric.newEvaluator());
        mesh = new WorkingMesh(start, vertices, model.featuresOf(start));
        collapser = new Collapser(mesh);
        snapper = new Snapper(mesh, collapser);
        smoother = new Smoother(mesh);
        splitter = new Splitter(mesh, smoother, snapper);
        swapper = new Swapper(mesh);
        balancer = new Balancer(mesh, splitter, collapser);
        polisher = new Polisher(mesh, smoother, splitter, collapser);
        balancer.requireRoom();
    }

    @Override
    public int vertexCount() {
        return mesh.verticesInUse();
    }

    @Override
    public int churn() {
        return vertexCount() / 8;
    }

    @Override
    public int splitLongerThan(double limit) {
        snapper.sweep();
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
        snapper.sweep();
        return smoother.sweep();
    }

    @Override
    public int balanceDensity() {
        return balancer.sweep();
    }

    @Override
    public int polish() {
        smooth();
        swap();
        return polisher.sweep();
    }

    @Override
    public SimplexMesh toMesh() {
        snapper.sweep();
        new VolumeRestorer(mesh).run();
        SimplexMesh result = new Compaction(mesh).toMesh(original);
        MeshChecks.firstDefect(result).ifPresent(defect -> {
            throw new MeshException("after remeshing, the cell " + defect.description()
                    + "; the surfaces nearly touch there, so try smaller sizes");
        });
        return result;
    }
}
