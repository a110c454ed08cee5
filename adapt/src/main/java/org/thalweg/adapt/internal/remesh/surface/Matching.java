package org.thalweg.adapt.internal.remesh.surface;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.thalweg.mesh.internal.Bounds;
import org.thalweg.mesh.internal.IntList;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.mesh.internal.Simplices;

/** Finds which of a mesh's triangles and edges lie on which faces and curves of a model, and gives the rest their own. */
final class Matching {
    private static final int NONE = -1;

    /** A triangle further from a face than this share of its size and of the face's spacing is not on it. */
    private static final double NEAR = 0.5;

    private final Model model;
    private final SimplexMesh mesh;
    private final Skin skin;
    private final List<Patch.Probe> faceProbes;
    private final List<Arc.Probe> curveProbes;
    private final Map<Skin.Kind, List<Integer>> kindToFaces = new HashMap<>();
    private final Map<List<Object>, int[]> candidateCurves = new HashMap<>();
    private final int[] triangleToFace;
    private final int[] edgeToCurve;
    private final BitSet ridges;

    Matching(Model model, SimplexMesh mesh) {
        this.model = model;
        this.mesh = mesh;
        skin = new Skin(mesh, cell -> true);
        faceProbes =
                model.faces().stream().map(face -> face.patch().new Probe()).toList();
        curveProbes =
                model.curves().stream().map(curve -> curve.arc().new Probe()).toList();
        for (int face = 0; face < faceProbes.size(); face++) {
            kindToFaces
                    .computeIfAbsent(model.faces().get(face).kind(), kind -> new ArrayList<>())
                    .add(face);
        }
        triangleToFace = new int[skin.triangleCount()];
        Arrays.setAll(triangleToFace, this::faceOf);
        edgeToCurve = new int[skin.edgeCount()];
        ridges = skin.seams();
        BitSet ownCreases = Creases.ofContour(skin, ridges);
        for (int edge = 0; edge < edgeToCurve.length; edge++) {
            boolean isSeam = ridges.get(edge) || faceBeside(edge, 0) != faceBeside(edge, 1);
            boolean isOwn = !isSeam && faceBeside(edge, 0) == NONE;
            edgeToCurve[edge] = isSeam || (!isOwn && skin.fold(edge) > Creases.SHARP / 2) ? curveOf(edge) : NONE;
            ridges.set(edge, isSeam || edgeToCurve[edge] != NONE || (isOwn && ownCreases.get(edge)));
        }
    }

    private int faceBeside(int edge, int index) {
        return triangleToFace[skin.side(edge, index) / 3];
    }

    /** Beside a curved ridge the distance alone cannot tell two faces apart, so the normals have their say. */
    private int faceOf(int triangle) {
        Vec centre = skin.corner(3 * triangle)
                .towards(skin.corner(3 * triangle + 1), 0.5)
                .towards(skin.corner(3 * triangle + 2), 1.0 / 3);
        Vec normal = skin.area(triangle).unit();
        double size = 0, least = Double.POSITIVE_INFINITY;
        for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
            size = Math.max(size, skin.corner(corner).distance(skin.corner(Skin.next(corner))));
        }
        int best = NONE;
        for (int face : kindToFaces.getOrDefault(skin.kind(triangle), List.of())) {
            if (isNear(model.faces().get(face).bounds(), centre)) {
                Patch.Probe probe = faceProbes.get(face);
                double distance = probe.locate(centre);
                double misfit = distance + probe.spacing() * (1 - Math.abs(normal.dot(probe.normal())));
                if (misfit < least && distance <= NEAR * Math.max(size, probe.spacing())) {
                    least = misfit;
                    best = face;
                }
            }
        }
        return best;
    }

    private static boolean isNear(Bounds bounds, Vec point) {
        var low = new Vec(bounds.min(0), bounds.min(1), bounds.min(2));
        var high = new Vec(bounds.max(0), bounds.max(1), bounds.max(2));
        return point.distance(low.towards(high, 0.5)) <= low.distance(high);
    }

    private int curveOf(int edge) {
        List<Integer> faces = skin.trianglesAt(edge)
                .map(triangle -> triangleToFace[triangle])
                .filter(face -> face != NONE)
                .sorted()
                .boxed()
                .toList();
        boolean isCertain = faces.stream().distinct().count() > 1;
        Vec start = skin.point(skin.end(edge, 0)), end = skin.point(skin.end(edge, 1));
        double least = Double.POSITIVE_INFINITY;
        int best = NONE;
        for (int curve : curvesAlong(faces, skin.label(edge))) {
            Arc.Probe probe = curveProbes.get(curve);
            double misfit = 0, tolerance = 0;
            for (Vec point : List.of(start, end)) {
                misfit += probe.project(point).distance(point);
                tolerance += probe.tolerance();
            }
            if (isCertain || misfit <= tolerance) {
                Vec middle = start.towards(end, 0.5); // tells apart two curves with the same ends
                misfit += probe.project(middle).distance(middle);
                best = misfit < least ? curve : best;
                least = Math.min(least, misfit);
            }
        }
        return best;
    }

    /** The curves with a label, or with none, that have at least these faces along them, as often as they are listed. */
    private int[] curvesAlong(List<Integer> faces, OptionalInt label) {
        if (faces.isEmpty() && label.isEmpty()) {
            return new int[0];
        }
        return candidateCurves.computeIfAbsent(
                List.of(faces, label),
                key -> IntStream.range(0, curveProbes.size())
                        .filter(number -> {
                            Model.Curve curve = model.curves().get(number);
                            List<Integer> left = new ArrayList<>(curve.faces());
                            return (label.isEmpty() || curve.label().equals(label))
                                    && faces.stream().allMatch(left::remove);
                        })
                        .toArray());
    }

    Features features() {
        var regions = new Regions(skin, ridges);
        List<Sheet> sheets = IntStream.range(0, regions.count())
                .mapToObj(region -> sheet(regions, region))
                .toList();
        int[] corners = new int[3 * skin.triangleCount()], triangleToSheet = new int[skin.triangleCount()];
        Arrays.setAll(corners, i -> skin.vertex(regions.corner(i / 3, i % 3)));
        Arrays.setAll(triangleToSheet, regions::of);

        var chains =
                new Chains(skin, ridges, edge -> List.of(edgeToCurve[edge], skin.label(edge), regions.around(edge)));
        chains.pinCornersOfContour();
        chains.pinWhere(vertex -> model.hasCornerAt(skin.point(vertex)));
        Arrays.stream(mesh.elements(0).vertices()).forEach(chains.corners()::set);
        List<Ridge> lines = new ArrayList<>();
        IntList ends = new IntList(), segmentToRidge = new IntList();
        for (Chains.Chain chain : chains.list()) {
            for (int node = 1; node < chain.vertices().size(); node++) {
                ends.add(chain.vertices().get(node - 1));
                ends.add(chain.vertices().get(node));
                segmentToRidge.add(lines.size());
            }
            lines.add(ridge(chain, regions, sheets));
        }
        return new Features(
                new Simplices(2, corners, triangleToSheet),
                sheets,
                new Simplices(1, ends.toArray(), segmentToRidge.toArray()),
                lines,
                chains.corners());
    }

    private Sheet sheet(Regions regions, int region) {
        int triangle = regions.triangles(region)[0], face = triangleToFace[triangle];
        Patch patch =
                face == NONE ? regions.patch(region) : model.faces().get(face).patch();
        return new Sheet(skin.kind(triangle).label(), skin.isOnBoundary(triangle), face != NONE, patch);
    }

    private Ridge ridge(Chains.Chain chain, Regions regions, List<Sheet> sheets) {
        int edge = chain.edge(), curve = edgeToCurve[edge];
        if (curve != NONE) {
            return new Ridge(skin.label(edge), true, model.curves().get(curve).arc(), Optional.empty());
        }
        Optional<Sheet> host = regions.around(edge).stream()
                .map(sheets::get)
                .filter(Sheet::isGiven)
                .findFirst();
        return new Ridge(skin.label(edge), false, new Arc(skin, chain), host);
    }
}
