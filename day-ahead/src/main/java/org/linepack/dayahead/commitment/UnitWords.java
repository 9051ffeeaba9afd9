package org.linepack.dayahead.commitment;

import java.util.function.IntFunction;
import org.linepack.mip.MixedProgram.Rule;

/**
 * How a unit's rules are named to the person whose file has them.
 *
 * @param when by tick, such as {@code at 17:00}
 */
record UnitWords(String id, Keys keys, IntFunction<String> when) {
    /** The keys that state each rule. */
    record Keys(String minUp, String minDown, String rampUp, String rampDown, String start, String stop) {
        static final Keys OF_CASE = new Keys(
                "minUpHours", "minDownHours", "rampMwPerHour", "rampMwPerHour", "rampMwPerHour", "rampMwPerHour");
        static final Keys OF_FLEET = new Keys(
                "time_up_minimum",
                "time_down_minimum",
                "ramp_up_limit",
                "ramp_down_limit",
                "ramp_startup_limit",
                "ramp_shutdown_limit");
    }

    /** A rule on running, which is broken by a whole hour or not at all. */
    Rule would(int tick, String breach, String key) {
        return would(tick, breach, key, 1);
    }

    /** A rule whose row is in amounts of which {@code size} are a whole breach. */
    Rule would(int tick, String breach, String key, double size) {
        return new Rule(
                1 / Math.max(1, size),
                () -> when.apply(tick) + " unit " + id + " would have to " + breach + ", against its " + key);
    }
}
