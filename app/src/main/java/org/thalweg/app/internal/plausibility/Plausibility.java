package org.thalweg.app.internal.plausibility;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.thalweg.app.internal.setup.SetUp;

/**
 * What an experienced colleague would say of a case before it runs. What cannot run at all is refused by {@link SetUp}.
 *
 * @param reynolds empty if nothing tells the speed before solving
 * @param warnings whole sentences: what is amiss, and what to try
 */
public record Plausibility(Optional<Reynolds> reynolds, List<String> warnings) {
    public static Plausibility of(SetUp setUp) {
        return of(setUp, PortResolution.warning(setUp));
    }

    /** For a study, whose first meshes are coarse on purpose. */
    public static Plausibility whateverTheMesh(SetUp setUp) {
        return of(setUp, Optional.empty());
    }

    private static Plausibility of(SetUp setUp, Optional<String> ofResolution) {
        Optional<Reynolds> reynolds = Reynolds.of(setUp);
        // An exact flow is a test of the method, and need not be a likely one.
        if (setUp.given().exact().isPresent()) {
            return new Plausibility(reynolds, List.of());
        }
        return new Plausibility(
                reynolds,
                Stream.concat(
                                Stream.of(
                                                FluidUnits.warning(setUp.given().fluid()),
                                                SizeUnits.warning(setUp),
                                                FlowUnits.warning(setUp),
                                                reynolds.flatMap(number -> number.warning(
                                                        setUp.given().solver())),
                                                Stillness.warning(setUp),
                                                Imbalance.warning(setUp),
                                                ofResolution)
                                        .flatMap(Optional::stream),
                                Warmth.warnings(setUp).stream())
                        .toList());
    }
}
