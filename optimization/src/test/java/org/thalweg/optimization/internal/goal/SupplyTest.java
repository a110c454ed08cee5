package org.thalweg.optimization.internal.goal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.thalweg.optimization.internal.Channels.inlet;
import static org.thalweg.optimization.internal.Channels.outlet;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.thalweg.physics.internal.Boundary;

/** The outlets a and b are to have a fifth and three tenths of the flow, and c the rest. */
class SupplyTest {
    private static final Boundary A = outlet("a"), B = outlet("b"), C = outlet("c");
    private static final Boundary FIRST = inlet("first"), SECOND = inlet("second");
    private static final Boundary PRESSED = new Boundary("pressed", Boundary.Role.INLET, A.condition());

    private static Optional<String> stranded(double shareOfA, double shareOfB, List<List<Boundary>> systems) {
        return Supply.strandedOutlet(
                systems,
                List.of(new FlowSplit("a", 0.2), new FlowSplit("b", 0.3)),
                new double[] {shareOfA / 0.2 - 1, shareOfB / 0.3 - 1},
                1e-3);
    }

    @Test
    void oneSystemCanMeetAnyShares() {
        assertEquals(Optional.empty(), stranded(0.6, 0.1, List.of(List.of(A, B, C, FIRST, SECOND))));
    }

    @Test
    void separateSystemsMustEachGetTheSumOfTheirShares() {
        List<List<Boundary>> parted = List.of(List.of(A, B, FIRST), List.of(C, SECOND));

        assertEquals(Optional.empty(), stranded(0.4, 0.1, parted));
        assertEquals(Optional.of("a"), stranded(0.2, 0.4, parted));
    }

    @Test
    void theFlowFromAPressureCanBeThrottled() {
        assertEquals(Optional.empty(), stranded(0.2, 0.4, List.of(List.of(A, B, FIRST), List.of(C, PRESSED))));
    }

    @Test
    void noOutletWithAShareMayRunDry() {
        assertEquals(Optional.of("b"), stranded(0.2, 0, List.of(List.of(A, C, PRESSED), List.of(B))));
        assertEquals(Optional.of("a"), stranded(0.4, 0.6, List.of(List.of(A, B, PRESSED), List.of(C))));
    }
}
