package org.thalweg.fv.internal.mac.sweep;

/** One stage of a step: {@code out = old + share (now + step rate(now) - old)}. One instance is set again and again. */
public final class Stage {
    private double[][][] old = {};
    private double[][][] now = {};
    private double[][][] out = {};
    private double step;
    private double share;
    private double soundSpeed;
    private double bulkSpeed;

    /** Sets what all stages of a step share. */
    public void pace(double size, double ofSound, double ofBulk) {
        step = size;
        soundSpeed = ofSound;
        bulkSpeed = ofBulk;
    }

    /** The result may be the old state, but not the present one. */
    public void connect(double[][][] oldState, double[][][] presentState, double[][][] result, double shareOfEuler) {
        old = oldState;
        now = presentState;
        out = result;
        share = shareOfEuler;
    }

    public double blend(double oldValue, double presentValue, double rate) {
        return oldValue + share * (presentValue + step * rate - oldValue);
    }

    public double[][][] old() {
        return old;
    }

    public double[][][] now() {
        return now;
    }

    public double[][][] out() {
        return out;
    }

    public double step() {
        return step;
    }

    public double share() {
        return share;
    }

    public double soundSpeed() {
        return soundSpeed;
    }

    public double bulkSpeed() {
        return bulkSpeed;
    }
}
