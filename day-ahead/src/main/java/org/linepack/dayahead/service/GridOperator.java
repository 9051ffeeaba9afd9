package org.linepack.dayahead.service;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.avro.specific.SpecificRecord;
import org.linepack.dayahead.GasSide;
import org.linepack.dayahead.Method;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.Planner;
import org.linepack.dayahead.PlanningException;
import org.linepack.events.DispatchOffered;
import org.linepack.events.DispatchWanted;
import org.linepack.events.Operator;
import org.linepack.events.PlannerAlive;
import org.linepack.events.PlannerDone;
import org.linepack.model.Case;
import org.linepack.model.InputException;
import org.linepack.model.Table;
import org.linepack.model.plan.Plan;
import org.linepack.model.plan.PlanSummary;
import org.linepack.model.power.Unit;
import org.linepack.schemas.Doubles;

/** The grid's planner. It leads: each start is a new session, which the pipeline's planner follows. */
public final class GridOperator {
    private final Case day;
    private final String run;
    private final String session;
    private final Wire wire;
    private final List<String> units;
    private int turn;

    /**
     * Plans a case that has no pipeline.
     *
     * @param session an id that no earlier attempt at this run has had
     */
    public GridOperator(Case day, String run, String session, Wire wire) {
        this.day = day;
        this.run = run;
        this.session = session;
        this.wire = wire;
        units = day.power().units().stream()
                .filter(Unit::isGasFired)
                .map(Unit::id)
                .toList();
    }

    /** The grid's half of the plan, once the pipeline's planner has its half too. */
    Plan plan(Method method, PlanListener listener) {
        return plan(method, listener, Optional.empty());
    }

    /** The same, within a time limit if there is one. The pipeline's planner stops when the grid's does. */
    public Plan plan(Method method, PlanListener listener, Optional<Duration> timeLimit) {
        wire.keepSaying(new PlannerAlive(run, Operator.GRID, session));
        Plan half;
        try {
            half = timeLimit
                    .map(limit -> Planner.planPower(day, method, new RemotePipeline(), listener, limit))
                    .orElseGet(() -> Planner.planPower(day, method, new RemotePipeline(), listener));
        } catch (PlanningException | InputException e) {
            wire.send(List.of(new PlannerDone(run, Operator.GRID, session, false, false, false)));
            throw e;
        }
        PlanSummary summary = half.summary();
        wire.send(
                List.of(new PlannerDone(run, Operator.GRID, session, true, summary.converged(), summary.certified())));
        listener.stage("waiting for the pipeline's planner to finish");
        SpecificRecord heard;
        do {
            heard = receive();
        } while (!isPipelineDone(heard));
        return half;
    }

    private GasSide.Offer exchange(GasSide.Request request, boolean firm) {
        int columns = request.mw().elements();
        wire.send(IntStream.range(0, columns)
                .mapToObj(column -> new DispatchWanted(
                        run,
                        session,
                        turn,
                        column,
                        columns,
                        units.get(column % units.size()),
                        day.horizon().start().toString(),
                        firm,
                        request.rho(),
                        request.tolerance(),
                        request.holdIntervals(),
                        Doubles.list(request.mw().column(column)),
                        Doubles.list(request.multipliers().column(column))))
                .toList());
        Map<Integer, DispatchOffered> offers = new TreeMap<>();
        while (offers.size() < columns) {
            if (receive() instanceof DispatchOffered offer
                    && offer.getSession().equals(session)
                    && offer.getTurn() == turn) {
                offers.put(offer.getColumn(), offer);
            }
        }
        turn++;
        List<DispatchOffered> inOrder = List.copyOf(offers.values());
        return new GasSide.Offer(
                Table.of(
                        day.horizon().intervals(),
                        columns,
                        (t, c) -> inOrder.get(c).getMw().get(t)),
                inOrder.get(0).getSettled());
    }

    private SpecificRecord receive() {
        Wire.Heard heard = wire.receive();
        if (heard.fresh()
                && heard.event() instanceof PlannerAlive alive
                && alive.getOperator() == Operator.GRID
                && !alive.getSession().equals(session)) {
            throw new PlanningException("another power-planner is also planning " + run + "; stop one of the two");
        }
        if (heard.event() instanceof PlannerDone done && isPipelineDone(done) && !done.getPlanned()) {
            throw new PlanningException("the gas-planner could not make its half of the plan; its own output says why");
        }
        return heard.event();
    }

    private boolean isPipelineDone(SpecificRecord event) {
        return event instanceof PlannerDone done
                && done.getOperator() == Operator.PIPELINE
                && done.getSession().equals(session);
    }

    private final class RemotePipeline implements GasSide {
        @Override
        public Offer answer(Request request) {
            return exchange(request, false);
        }

        @Override
        public Offer confirm(Request request) {
            return exchange(request, true);
        }
    }
}
