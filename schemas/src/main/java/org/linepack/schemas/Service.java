package org.linepack.schemas;

import java.util.Set;

/** A participant that keeps one {@link RunState} for each run, and knows nothing of how events travel. */
public interface Service {
    /** The name that {@code linepack service} knows it by. Workers of one name share the runs among them. */
    String name();

    Set<Topic> inputs();

    /** The state of a run before any of its events. */
    RunState start(String run);
}
