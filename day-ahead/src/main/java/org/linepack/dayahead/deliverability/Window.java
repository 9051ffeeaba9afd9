package org.linepack.dayahead.deliverability;

import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.Direction;
import org.linepack.model.plan.Schedule;

/** The awards of one direction, deployed from one interval, each unit's at a share of their size. */
final class Window {
    private final Direction direction;
    private final int start;
    private final int end;

    /** By interval of the window, and unit. */
    private final Table summedMw;

    private final Table roomMw;

    /** Deploys {@code awardMw}, which is by interval of the day and unit, on top of the schedule. */
    Window(Deployment deployment, Schedule schedule, Table awardMw, Direction direction, int start) {
        this.direction = direction;
        this.start = start;
        Windows windows = deployment.windows();
        end = windows.end(start);
        int units = awardMw.elements();
        summedMw = Table.of(end - start + 1, units, (i, u) -> windows.summedMw(awardMw, u, start, start + i));
        roomMw = Table.of(end - start + 1, units, (i, u) -> deployment.roomMw(schedule, direction, u, start + i));
    }

    Direction direction() {
        return direction;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    int units() {
        return summedMw.elements();
    }

    boolean moves(int unit) {
        return summedMw.get(end - start, unit) > 0;
    }

    double addedMw(int interval, int unit, Values shares) {
        return Math.min(shares.get(unit) * summedMw.get(interval - start, unit), roomMw.get(interval - start, unit));
    }
}
