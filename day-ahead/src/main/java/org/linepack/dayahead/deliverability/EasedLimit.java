package org.linepack.dayahead.deliverability;

import java.util.Optional;
import org.linepack.model.gas.Junction;
import org.linepack.model.plan.Direction;
import org.linepack.model.series.Quantity;
import org.linepack.model.series.Signal;

/**
 * A limit of the pipeline that a remedy may ask to have moved.
 *
 * @param owner such as {@code supplier S2}
 * @param way in which it is moved
 * @param furthest the most by which it may be moved
 * @param on the owner's switch, if the remedy may also run it
 */
record EasedLimit(String owner, Signal limit, Direction way, double furthest, Optional<Signal> on) {

    /** Customers may agree to a little less pressure for some hours. Asking for more than this share is no remedy. */
    private static final double MOST_WAIVED_SHARE = 0.05;

    /** The limit of a supplier or a compressor against giving more, or less, if it has one. */
    static Optional<EasedLimit> of(PipelineControl control, Direction direction) {
        return control.limits()
                .flatMap(limits -> limits.against(direction)
                        .map(limit -> new EasedLimit(
                                control.name(),
                                limit,
                                direction,
                                Double.POSITIVE_INFINITY,
                                Optional.of(limits.on()).filter(any -> direction == Direction.UP))));
    }

    /** A junction's lowest pressure. Its highest is a matter of safety, and is never eased. */
    static EasedLimit minBar(Junction junction, int index, double minBar) {
        return new EasedLimit(
                "junction " + junction.id(),
                new Signal(Quantity.JUNCTION_MIN_BAR, index),
                Direction.DOWN,
                MOST_WAIVED_SHARE * minBar,
                Optional.empty());
    }

    /** Such as {@code raise the maxKgPerS of supplier S2 by 3 kg/s}. */
    String clause(double size) {
        String unit = switch (limit.quantity()) {
            case JUNCTION_MIN_BAR -> " bar";
            case COMPRESSOR_MAX_RATIO -> "";
            default -> " kg/s";
        };
        return RemedyDraft.verb(way) + " the " + limit.quantity().field() + " of " + owner + " by "
                + RemedyDraft.amount(size) + unit;
    }
}
