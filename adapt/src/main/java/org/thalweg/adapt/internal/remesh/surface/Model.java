package org.thalweg.adapt.internal.remesh.surface;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.SimplexMesh;

/** The smooth surfaces and curves that the facets of a geometry sample, and its corners. Immutable. */
public final class Model {
    /** A smooth piece of the facets with one label. */
    record Face(Skin.Kind kind, Patch patch, Bounds bounds) {}

    /** A curve from corner to corner, with the face of each triangle along it. */
    record Curve(OptionalInt label, Arc arc, List<Integer> faces) {}

    private final List<Face> faces = new ArrayList<>();
    private final List<Curve> curves = new ArrayList<>();
    private final Set<Vec> corners = new HashSet<>();

    public Model(SimplexMesh geometry) {
        var skin = new Skin(geometry, cell -> false);
        BitSet ridges = skin.seams();
        ridges.or(Creases.ofDrawing(skin, ridges));
        var regions = new Regions(skin, ridges);
        for (int region = 0; region < regions.count(); region++) {
            int[] triangles = regions.triangles(region);
            double[] points = new double[9 * triangles.length];
            for (int i = 0; i < 3 * triangles.length; i++) {
                skin.corner(3 * triangles[i / 3] + i % 3).store(points, 3 * i);
            }
            faces.add(new Face(skin.kind(triangles[0]), regions.patch(region), Bounds.around(points, 3)));
        }
        var chains = new Chains(skin, ridges, edge -> List.of(skin.label(edge), regions.around(edge)));
        chains.pinCornersOfDrawing();
        for (Chains.Chain chain : chains.list()) {
            curves.add(new Curve(skin.label(chain.edge()), new Arc(skin, chain), regions.around(chain.edge())));
        }
        chains.corners().stream().mapToObj(skin::point).forEach(corners::add);
    }

    /** The features of a mesh of this geometry, or of a part of it. */
    public Features featuresOf(SimplexMesh mesh) {
        return new Matching(this, mesh).features();
    }

    List<Face> faces() {
        return faces;
    }

    List<Curve> curves() {
        return curves;
    }

    boolean hasCornerAt(Vec point) {
        return corners.contains(point);
    }
}
