package org.linepack.model.plan;

import java.util.List;

/**
 * Why an award cannot be delivered in full.
 *
 * @param controls those that are enough alone to mend it, such as {@code supplier S2}; empty if it takes several, or if
 *     the cause is no control
 */
public record ShortfallCause(Kind kind, List<String> controls) {
    /** A kind of limit. */
    public enum Kind {
        SET_POINT("set point"),
        SUPPLIER_LIMIT("supplier limit"),
        COMPRESSOR_LIMIT("compressor limit"),
        PIPE_CAPACITY("pipe capacity"),
        LINE("line"),
        UNIT_CAPACITY("unit capacity"),
        STORED_ENERGY("stored energy"),
        CONTRACT("contract");

        private final String label;

        Kind(String label) {
            this.label = label;
        }

        /** Its name in result files and events. */
        public String label() {
            return label;
        }
    }

    public ShortfallCause {
        controls = List.copyOf(controls);
    }

    public static ShortfallCause of(Kind kind) {
        return new ShortfallCause(kind, List.of());
    }

    /** Such as {@code the set point of supplier S2}. */
    public String describe() {
        String named = String.join(" or ", controls);
        return switch (kind) {
            case SET_POINT ->
                controls.isEmpty() ? "the set points of several suppliers or stations" : "the set point of " + named;
            case SUPPLIER_LIMIT -> controls.isEmpty() ? "the limits of several suppliers" : "the limit of " + named;
            case COMPRESSOR_LIMIT ->
                controls.isEmpty() ? "the limits of several compressors or suppliers" : "the limit of " + named;
            case PIPE_CAPACITY -> "the capacity of the pipes";
            case LINE -> "the limits of the lines";
            case UNIT_CAPACITY -> "the capacity of the units";
            case STORED_ENERGY -> "the energy that the batteries store";
            case CONTRACT -> "the terms of " + (controls.isEmpty() ? "the gas contracts" : named);
        };
    }
}
