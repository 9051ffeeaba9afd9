package org.linepack.dayahead.gas;

/**
 * Brings a series of solves to rest. Many pressure profiles cost nearly the same, and solves can wander among them for
 * long. Once there is little to gain, each solve whose error fails to fall makes every move dearer.
 */
final class MoveDamping {
    /** An error that falls to this share of the last is falling as it should. */
    private static final double FALLING = 0.25;

    /** An error this small need fall no further. */
    private static final double AT_REST_BAR = 1e-5;

    private static final double GROWTH = 4;

    /** After this many solves, the series comes to rest whatever it might gain. */
    private static final int PATIENCE = 12;

    private double lastBar = Double.POSITIVE_INFINITY;
    private double value;
    private int solves;

    /** Call this after the pipeline has learnt from a solution. */
    void after(PipelineProgram pipeline, LinearisationError fit, boolean gainsLittle) {
        boolean due = ++solves > PATIENCE || gainsLittle;
        if (due && fit.worstBar() > FALLING * lastBar && fit.worstBar() > AT_REST_BAR) {
            value = Math.max(GROWTH * value, fit.errorsWorth() / fit.totalBar());
        }
        lastBar = fit.worstBar();
        pipeline.stiffen(value);
    }
}
