package org.linepack.realtime.alarm;

import java.util.EnumSet;
import java.util.Set;
import org.linepack.schemas.RunSetup;
import org.linepack.schemas.RunState;
import org.linepack.schemas.Service;
import org.linepack.schemas.Topic;

/** Raises and clears each run's alarms from its interval results, and carries out operators' commands. */
public final class AlarmService implements Service {
    @Override
    public String name() {
        return "alarms";
    }

    @Override
    public Set<Topic> inputs() {
        Set<Topic> inputs = EnumSet.of(Topic.INTERVALS, Topic.ALARM_COMMANDS);
        inputs.addAll(RunSetup.TOPICS);
        return inputs;
    }

    @Override
    public RunState start(String run) {
        return new RunAlarms(run);
    }
}
