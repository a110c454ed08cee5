package org.thalweg.app.internal.setup.room;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.thalweg.mesh.internal.SimplexMesh;
import org.thalweg.optimization.internal.shape.Fabrication;
import org.thalweg.physics.internal.Boundary;

/** The space in which a design is to join its ports. Its answers err on the side of allowing a request. */
public interface Room {
    /** A least width counts as met from this share on. */
    double LENIENCE = 0.95;

    int BISECTIONS = 12;

    /** Takes which of the ports have to carry flow. */
    static Room of(
            SimplexMesh mesh, Set<Integer> designLabels, List<Boundary> boundaries, Predicate<Boundary> needsFlow) {
        List<Boundary> ports = boundaries.stream().filter(Boundary::isPort).toList();
        return mesh.dim() == 2
                ? new PlaneRoom(mesh, designLabels, ports, needsFlow)
                : new SpatialRoom(mesh, designLabels, ports, needsFlow);
    }

    /** The diagonal of the box around the design region. */
    double span();

    /** The middle of that box. */
    double middle(int axis);

    /** A lower bound on the share of the design region that channels of this width fill. */
    double leastFraction(double width);

    /** Whether channels of this width might join the ports. */
    boolean admits(double width);

    /** A point of the design region whose image is not in it. */
    Optional<List<Double>> unmirroredSpace(Fabrication.Mirror mirror);

    /** A point where a port or kept fluid meets the design region, and none does at its image. Leads may differ in length. */
    Optional<List<Double>> unmirroredOpening(Fabrication.Mirror mirror);

    /** About the largest width below one that is not admitted. */
    default double widestBelow(double refused) {
        double low = 0, high = Math.min(refused, span());
        for (int step = 0; step < BISECTIONS; step++) {
            double width = (low + high) / 2;
            if (admits(width)) {
                low = width;
            } else {
                high = width;
            }
        }
        return LENIENCE * low;
    }
}
