package org.linepack.model.plan;

/** The two directions of flexible ramp. */
public enum Direction {
    UP,
    DOWN;

    /** 1 for more output, and -1 for less. */
    public int sign() {
        return this == UP ? 1 : -1;
    }

    /** {@code up} or {@code down}, as result files have it. */
    public String label() {
        return this == UP ? "up" : "down";
    }

    public FrpAwards awards(Schedule schedule) {
        return this == UP ? schedule.up() : schedule.down();
    }

    /** A schedule with other awards in this direction. */
    public Schedule with(Schedule schedule, FrpAwards awards) {
        return this == UP ? schedule.withAwards(awards, schedule.down()) : schedule.withAwards(schedule.up(), awards);
    }
}
