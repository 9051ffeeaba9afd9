package org.linepack.realtime.alarm;

/**
 * The link between a cause and its effects: one alarm brings it about, and others suffer from it.
 *
 * @param index tells one pipeline or contract from another
 */
record Disturbance(Of of, int index) {
    enum Of {
        PIPELINE,
        CONTRACT,
        FUEL,
        GENERATION,
        LINES
    }

    /** Some unit lacks its fuel. */
    static final Disturbance FUEL = new Disturbance(Of.FUEL, 0);

    /** A unit that was meant to run is out. */
    static final Disturbance GENERATION = new Disturbance(Of.GENERATION, 0);

    static final Disturbance LINES = new Disturbance(Of.LINES, 0);
}
