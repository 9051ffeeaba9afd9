package org.linepack.schemas;

import java.util.OptionalInt;

/**
 * One thing that was done in a replay beside its plan: an order, or what dispatch did by its own rules.
 *
 * @param mw NaN where it has no size
 * @param costUsd NaN where it has no cost of its own
 * @param until for an order, the interval after its last
 * @param user the operator who ordered it, or empty
 */
public record Action(
        int interval,
        String action,
        String element,
        double mw,
        double costUsd,
        String because,
        OptionalInt until,
        String user) {
    /** The action of an order that only ends an earlier one begins with this. */
    public static final String LIFT = "lift: ";

    /** The reason for an order that did nothing has this, and then why not. */
    public static final String NOT_CARRIED_OUT = "It was not carried out: ";

    /** One that nobody ordered. */
    public Action(int interval, String action, String element, double mw, double costUsd, String because) {
        this(interval, action, element, mw, costUsd, because, OptionalInt.empty(), "");
    }
}
