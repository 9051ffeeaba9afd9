package org.linepack.console.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.avro.specific.SpecificRecord;
import org.linepack.events.IntervalResult;
import org.linepack.events.Order;
import org.linepack.events.Pacing;
import org.linepack.model.Case;
import org.linepack.model.plan.Deliverability;
import org.linepack.model.plan.Plan;
import org.linepack.schemas.AwardEvents;
import org.linepack.schemas.RunControl;
import org.linepack.schemas.RunSetup;

/** Publishes the runs that it is asked to start and the orders that it is given, and only notes the other commands. */
final class NotedControl implements RunControl {
    final List<String> commands = new CopyOnWriteArrayList<>();
    final List<Order> given = new CopyOnWriteArrayList<>();

    private final Set<String> fed = ConcurrentHashMap.newKeySet();
    private final MemoryLog log;

    NotedControl(MemoryLog log) {
        this.log = log;
    }

    @Override
    public CompletableFuture<String> start(
            Case day, Plan plan, Deliverability awards, OptionalDouble speed, boolean paused) {
        String run = "run" + (fed.size() + 1);
        fed.add(run);
        commands.add("start " + speed + (paused ? " paused" : ""));
        List<SpecificRecord> events = new ArrayList<>(RunSetup.events(run, day, plan, Optional.empty()));
        events.addAll(AwardEvents.of(run, day, awards));
        return log.publish(events).thenApply(done -> run);
    }

    @Override
    public boolean feeds(String run) {
        return fed.contains(run);
    }

    @Override
    public CompletableFuture<Void> pause(String run) {
        return note("pause " + run);
    }

    @Override
    public CompletableFuture<Void> resume(String run) {
        return note("resume " + run);
    }

    @Override
    public CompletableFuture<Void> step(String run) {
        return note("step " + run);
    }

    @Override
    public CompletableFuture<Void> speed(String run, OptionalDouble speed) {
        return note("speed " + run + " " + speed);
    }

    @Override
    public CompletableFuture<Void> inject(String run, String signal, double scale, double offset) {
        return note("inject " + run + " " + signal + " " + scale);
    }

    @Override
    public CompletableFuture<Integer> order(String run, List<Order> orders) {
        int next = (int) log.all(IntervalResult.class).stream()
                .filter(result -> result.getRun().equals(run))
                .count();
        given.addAll(orders);
        return log.publish(List.of(new Pacing(run, null, true, List.of(), List.copyOf(given))))
                .thenApply(stored -> next);
    }

    @Override
    public CompletableFuture<Void> cancel(String run) {
        return note("cancel " + run);
    }

    private CompletableFuture<Void> note(String command) {
        commands.add(command);
        return CompletableFuture.completedFuture(null);
    }
}
