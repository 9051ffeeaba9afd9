package org.linepack.console.web;

import java.time.Duration;

/**
 * How long the server waits.
 *
 * @param heartbeat between events on a stream that has no news
 * @param idle before it drops a connection on which nothing has moved, such as a browser's that has stopped reading
 */
record WebTimeouts(Duration heartbeat, Duration idle) {
    static final WebTimeouts USUAL = new WebTimeouts(Duration.ofSeconds(5), Duration.ofSeconds(30));

    /** For the broker or the planner; short enough for the caller to be told before its connection is dropped. */
    Duration answer() {
        return idle.minus(heartbeat);
    }
}
