package org.thalweg.app.internal.casefile;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.thalweg.app.internal.BadInputException;
import org.thalweg.app.internal.input.Kind;
import org.thalweg.app.internal.input.Kinds;
import org.thalweg.app.internal.input.Located;
import org.thalweg.app.internal.input.Section;
import org.thalweg.mesh.internal.MeshException;
import org.thalweg.mesh.internal.io.MeshFiles;

/** The {@code [domain]} table: the space that the fluid may fill. */
public sealed interface Domain {
    record Box(List<Double> min, List<Double> max) implements Domain {
        public int dim() {
            return min.size();
        }

        public double[] low() {
            return min.stream().mapToDouble(Double::doubleValue).toArray();
        }

        public double[] high() {
            return max.stream().mapToDouble(Double::doubleValue).toArray();
        }
    }

    record Polygon(List<List<Double>> corners) implements Domain {}

    /** A mesh file, whose coordinates are multiplied by {@code scale}. */
    record MeshFile(Path file, double scale) implements Domain {}

    /** Whether it is known to be 2D without reading a file. */
    default boolean isPlane() {
        return this instanceof Polygon || (this instanceof Box box && box.dim() == 2);
    }

    /** Whether it is a mesh file that is scaled as one in mm, um, cm or inches would be to give metres. */
    default boolean suggestsMetres() {
        return this instanceof MeshFile mesh
                && List.of(1e-3, 1e-6, 1e-2, 0.0254).contains(mesh.scale());
    }

    /** Empty after a mistake. */
    static Optional<Located<Domain>> read(Section table, Path caseFile) {
        String shape = table.oneOf("box", "polygon", "mesh").orElse("mesh");
        if (shape.equals("mesh")) {
            Optional<Path> file = table.optional("mesh", Kinds.fileBeside(caseFile, Domain::firstPartOf));
            double scale = table.get("scale", Kinds.length(Kinds.POSITIVE), 1.0);
            return file.map(path -> new Located<>(new MeshFile(path, scale), table.origin("mesh")));
        }
        table.refuseAny("applies to a mesh file only. Give the " + shape + " in the case's own units.", "scale");
        Kind<Domain> kind = shape.equals("box")
                ? Kinds.BOX.map(ends -> new Box(ends.get(0), ends.get(1)))
                : Kinds.POLYGON.map(Polygon::new);
        return table.located(shape, kind);
    }

    /** A mesh that is a folder goes by one of its files, however the case names it. */
    private static Path firstPartOf(Path mesh) {
        try {
            return MeshFiles.partsOf(mesh).get(0);
        } catch (MeshException refusal) {
            throw new BadInputException(refusal.getMessage() + ".");
        }
    }
}
