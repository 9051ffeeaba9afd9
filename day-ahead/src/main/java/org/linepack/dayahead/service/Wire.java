package org.linepack.dayahead.service;

import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.linepack.events.PlannerAlive;

/** One planner's end of the line between the two operators. Both ends hear all that is said, in the same order. */
public interface Wire {
    /**
     * An event from either end.
     *
     * @param fresh false if it was said before this end was opened
     */
    record Heard(SpecificRecord event, boolean fresh) {}

    /** Returns when the events are safely on their way. */
    void send(List<? extends SpecificRecord> events);

    /** Says this again and again from now on, however busy the planner is. */
    void keepSaying(PlannerAlive alive);

    /** Waits for the next event, and throws if the other planner has been silent for too long. */
    Heard receive();
}
