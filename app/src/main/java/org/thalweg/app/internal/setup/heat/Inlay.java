package org.thalweg.app.internal.setup.heat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.thalweg.app.internal.casefile.design.Kept;
import org.thalweg.app.internal.casefile.place.Place;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Mistakes;
import org.thalweg.mesh.internal.Group;
import org.thalweg.mesh.internal.Mesh;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.poly.PolyMesh;
import org.thalweg.physics.internal.zone.Loads;
import org.thalweg.physics.internal.zone.Zone;

/** Makes solid those cells of a fixed mesh of a box that lie mostly within a shape. */
public final class Inlay {
    /** A cell counts as cut if more than this share of it lies on either side. */
    private static final double SLIVER = 1e-6;

    private Inlay() {}

    /** They get a label and a group of their own, as on a mesh that follows the shapes. */
    public static Mesh into(Mesh plain, Kept kept, Mistakes mistakes, Consumer<String> notes) {
        SimplexMesh simplices = plain.simplices();
        int[] cellOfSimplex = plain instanceof SimplexMesh
                ? IntStream.range(0, plain.cellCount()).toArray()
                : PolyMesh.of(plain).cellOfSimplex();
        int[] labels = (plain instanceof SimplexMesh
                        ? simplices.cells().labels()
                        : PolyMesh.of(plain).cellLabels())
                .clone();
        int solid = Arrays.stream(labels).max().orElseThrow() + 1;
        double[] whole = byCell(new Loads(simplices, Zone.EVERYWHERE), cellOfSimplex, labels.length);
        boolean isStepped = false;
        for (Located<Place> place : kept.solid()) {
            if (place.value() instanceof Place.Named) {
                continue;
            }
            double[] inside = byCell(new Loads(simplices, Zones.ofShape(place.value())), cellOfSimplex, labels.length);
            int[] cells = IntStream.range(0, labels.length)
                    .filter(cell -> 2 * inside[cell] > whole[cell])
                    .toArray();
            if (cells.length == 0) {
                mistakes.add(
                        place.origin(), "this shape covers no cell. Move it inside the domain, or give more cells.");
            }
            Arrays.stream(cells).forEach(cell -> labels[cell] = solid);
            isStepped |= IntStream.range(0, labels.length)
                    .anyMatch(cell -> Math.min(inside[cell], whole[cell] - inside[cell]) > SLIVER * whole[cell]);
        }
        mistakes.throwIfAny();
        if (isStepped) {
            notes.accept(
                    "The border of the solid cuts through cells, so those that lie mostly in it are solid. With mesh.nodes, the mesh would follow it.");
        }
        List<Group> groups = new ArrayList<>(plain.groups());
        groups.add(new Group(
                Kept.SOLID, groups.stream().mapToInt(Group::tag).max().orElse(0) + 1, plain.dim(), Set.of(solid)));
        Mesh labelled = plain instanceof SimplexMesh
                ? simplices.withLabels(plain.dim(), labels)
                : PolyMesh.of(plain).withCellLabels(labels);
        return labelled.withGroups(groups);
    }

    private static double[] byCell(Loads loads, int[] cellOfSimplex, int cells) {
        double[] byCorner = loads.byCorner(), sums = new double[cells];
        for (int at = 0; at < byCorner.length; at++) {
            sums[cellOfSimplex[at / (loads.mesh().dim() + 1)]] += byCorner[at];
        }
        return sums;
    }
}
