package org.linepack.console.feed;

import org.linepack.events.AlarmChanged;

/** Changes of a fuel cut alarm, made up for tests. */
final class Change {
    private Change() {}

    static AlarmChanged raised(String run, String unit) {
        return new AlarmChanged(
                run,
                "fuel-cut:" + unit,
                1,
                213,
                "2024-04-10T17:45:00-07:00",
                "fuel-cut",
                "unit",
                unit,
                "high",
                "active",
                unit + " is short of fuel.",
                10.0,
                "MW",
                true,
                false,
                false,
                "",
                "",
                "2024-04-10T17:45:00-07:00",
                "",
                "",
                "",
                true);
    }

    static AlarmChanged cleared(AlarmChanged before) {
        return next(before, "cleared", "active", false);
    }

    static AlarmChanged acknowledged(AlarmChanged before) {
        return next(before, "acknowledged", "acknowledged", true);
    }

    static AlarmChanged next(AlarmChanged before, String state, String field, Object value) {
        AlarmChanged after = new AlarmChanged();
        before.getSchema().getFields().forEach(each -> after.put(each.pos(), before.get(each.pos())));
        after.put("revision", before.getRevision() + 1);
        after.put("state", state);
        after.put(field, value);
        return after;
    }
}
