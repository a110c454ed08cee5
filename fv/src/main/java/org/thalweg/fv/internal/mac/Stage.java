package org.thalweg.fv.internal.mac;

/** One stage of a step: {@code out = old + share (now + step rate(now) - old)}. One instance is set again and again. */
final class Stage {
    double[][][] old = {};
    double[][][] now = {};

    /** May be the old state, but not the present one. */
    double[][][] out = {};

    double step;
    double share;
    double soundSpeed;
    double bulkSpeed;

    void connect(double[][][] oldState, double[][][] presentState, double[][][] result, double shareOfEuler) {
        old = oldState;
        now = presentState;
        out = result;
        share = shareOfEuler;
    }

    double blend(double oldValue, double presentValue, double rate) {
        return oldValue + share * (presentValue + step * rate - oldValue);
    }
}
