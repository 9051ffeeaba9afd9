package org.linepack.realtime.alarm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.linepack.events.AlarmCommand;
import org.linepack.events.AlarmsClosed;
import org.linepack.events.DeadLetter;
import org.linepack.events.IntervalResult;
import org.linepack.events.Outcome;
import org.linepack.events.RunEnded;
import org.linepack.model.Case;
import org.linepack.schemas.Measurements;
import org.linepack.schemas.RunSetup;
import org.linepack.schemas.RunState;
import org.linepack.schemas.Topic;

/** The alarm service's state of one run. */
final class RunAlarms implements RunState {
    /** How much of a refused command its dead letter quotes. */
    private static final int QUOTED_CHARACTERS = 2000;

    private record Running(IntervalWatch watch, AlarmBoard board) {}

    private final String run;
    private final RunSetup setup = new RunSetup();

    /** Results can overtake the plan that they are judged against. */
    private final Map<Integer, IntervalResult> waiting = new HashMap<>();

    private @Nullable Running running;
    private boolean done;

    RunAlarms(String run) {
        this.run = run;
    }

    @Override
    public List<SpecificRecord> accept(SpecificRecord event) {
        List<SpecificRecord> events = new ArrayList<>();
        if (done) {
            return events;
        }
        if (event instanceof AlarmCommand command) {
            obey(command, events);
            return events;
        }
        if (event instanceof RunEnded ended && ended.getOutcome() != Outcome.FINISHED) {
            close(events);
            return events;
        }
        if (event instanceof IntervalResult result) {
            if (running == null || result.getInterval() >= running.board.nextInterval()) {
                waiting.putIfAbsent(result.getInterval(), result);
            }
        } else if (setup.accept(event)) {
            Case day = setup.day();
            running = new Running(
                    new IntervalWatch(day, setup.plan()),
                    new AlarmBoard(run, day.horizon(), day.settings().alarms())
                            .resuming(day.initial().carried().alarms()));
        }
        if (running != null) {
            judgeWaiting(running, events);
        }
        return events;
    }

    @Override
    public boolean isDone() {
        return done;
    }

    private void judgeWaiting(Running now, List<SpecificRecord> events) {
        Measurements measurements = setup.measurements();
        for (int t = now.board.nextInterval(); waiting.containsKey(t); t++) {
            IntervalResult result = Objects.requireNonNull(waiting.remove(t));
            events.addAll(now.board.step(now.watch.findings(
                    result, measurements.conditions(t, result.getMeasured()), measurements.conditions(t, Map.of()))));
        }
        if (now.board.nextInterval() >= setup.day().horizon().intervals()) {
            close(events);
        }
    }

    private void obey(AlarmCommand command, List<SpecificRecord> events) {
        if (running == null) {
            events.add(refusal(command, "the run is not under way"));
            return;
        }
        AlarmBoard board = running.board;
        board.fault(command)
                .ifPresentOrElse(
                        cause -> events.add(refusal(command, cause)),
                        () -> board.obey(command).ifPresent(events::add));
    }

    private DeadLetter refusal(AlarmCommand command, String cause) {
        String content = command.toString();
        return new DeadLetter(
                run,
                Topic.ALARM_COMMANDS.nameWith(""),
                cause,
                content.substring(0, Math.min(content.length(), QUOTED_CHARACTERS)));
    }

    private void close(List<SpecificRecord> events) {
        if (running != null) {
            events.addAll(running.board.end());
        }
        events.add(new AlarmsClosed(run));
        done = true;
    }
}
