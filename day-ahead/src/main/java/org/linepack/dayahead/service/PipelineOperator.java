package org.linepack.dayahead.service;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.avro.specific.SpecificRecord;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.PlanningException;
import org.linepack.events.DispatchOffered;
import org.linepack.events.DispatchWanted;
import org.linepack.events.Operator;
import org.linepack.events.PlannerAlive;
import org.linepack.events.PlannerDone;
import org.linepack.model.Case;
import org.linepack.model.InputException;
import org.linepack.model.plan.Plan;

/**
 * The pipeline's planner. It follows the grid's latest session, once it has heard that the grid is there. After a
 * restart it works through that session's turns again, which brings it back to where it was.
 */
public final class PipelineOperator {
    private final Case day;
    private final String run;
    private final Wire wire;
    private final Set<String> superseded = new HashSet<>();
    private PipelineSession session;

    /** Plans with the pipeline of a case. */
    public PipelineOperator(Case day, String run, Wire wire) {
        this.day = day;
        this.run = run;
        this.wire = wire;
        session = new PipelineSession(day, "");
    }

    /** The pipeline's half of the plan. */
    public Plan plan(PlanListener listener) {
        wire.keepSaying(new PlannerAlive(run, Operator.PIPELINE, ""));
        try {
            while (!session.isLive() || session.gridsLastWord().isEmpty()) {
                hear(wire.receive());
                session.answerTurns(wire::send, listener);
            }
            PlannerDone grid = session.gridsLastWord().orElseThrow();
            if (!grid.getPlanned()) {
                throw new PlanningException(
                        "the power-planner could not make its half of the plan; its own output says why");
            }
            listener.stage("checking on a finer grid");
            Plan half = session.plan(grid.getConverged());
            done(true, grid.getConverged(), half.summary().certified());
            return half;
        } catch (PlanningException | InputException e) {
            done(false, false, false);
            throw e;
        }
    }

    private void done(boolean planned, boolean converged, boolean certified) {
        wire.send(List.of(new PlannerDone(run, Operator.PIPELINE, session.id(), planned, converged, certified)));
    }

    private void hear(Wire.Heard heard) {
        SpecificRecord event = heard.event();
        if (event instanceof DispatchOffered offer) {
            session.noteAnswered(offer);
            return;
        }
        Optional<String> id = gridsSession(event).filter(each -> !superseded.contains(each));
        if (id.isPresent()) {
            if (!id.get().equals(session.id())) {
                superseded.add(session.id());
                session = new PipelineSession(day, id.get());
            }
            session.hear(event, heard.fresh());
        }
    }

    private static Optional<String> gridsSession(SpecificRecord event) {
        if (event instanceof DispatchWanted wanted) {
            return Optional.of(wanted.getSession());
        }
        if (event instanceof PlannerAlive alive && alive.getOperator() == Operator.GRID) {
            return Optional.of(alive.getSession());
        }
        if (event instanceof PlannerDone done && done.getOperator() == Operator.GRID) {
            return Optional.of(done.getSession());
        }
        return Optional.empty();
    }
}
