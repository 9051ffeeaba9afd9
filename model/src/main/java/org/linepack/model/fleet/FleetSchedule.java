package org.linepack.model.fleet;

import java.util.List;
import org.linepack.model.Table;
import org.linepack.model.plan.Commitment;
import org.linepack.model.plan.PlanNote;

/** A fleet's solution. Every table, the commitment's too, has a row for each hour. */
public record FleetSchedule(
        Commitment commitment, int starts, Table unitMw, Table reserveMw, Table farmMw, List<PlanNote> notes) {
    public FleetSchedule {
        notes = List.copyOf(notes);
    }
}
