package org.linepack.console.web;

import org.junit.jupiter.api.AfterEach;

/** Gives each test a console of its own. */
abstract class ServedTest {
    static final String RUN = "/api/runs/run1";
    static final String ALARM = RUN + "/alarms/" + Served.ALARM;

    final Served served = new Served();

    @AfterEach
    void stop() {
        served.close();
    }
}
