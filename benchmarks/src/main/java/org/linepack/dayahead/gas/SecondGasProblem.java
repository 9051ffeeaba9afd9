package org.linepack.dayahead.gas;

import java.util.concurrent.CancellationException;
import org.linepack.dayahead.GasSide;
import org.linepack.dayahead.Method;
import org.linepack.dayahead.PlanListener;
import org.linepack.dayahead.Planner;
import org.linepack.model.Case;
import org.linepack.solver.ConicProgram;

/** The pipeline's program in a plan's second iteration. It lives in the planner's package to reach what is not shown. */
public final class SecondGasProblem implements GasSide {
    private final GasPlanner planner;
    private final ConicProgram program = new ConicProgram();
    private int answers;

    private SecondGasProblem(Case day) {
        planner = new GasPlanner(day);
    }

    public static ConicProgram of(Case day) {
        SecondGasProblem pipeline = new SecondGasProblem(day);
        try {
            Planner.planPower(day, Method.IV_ADMM, pipeline, PlanListener.SILENT);
        } catch (CancellationException expected) {
            return pipeline.program;
        }
        throw new IllegalStateException(day.name() + " was planned without a second iteration");
    }

    @Override
    public Offer answer(Request request) {
        if (++answers == 1) {
            return planner.answer(request);
        }
        planner.offerProblem(planner.within(program), request);
        throw new CancellationException();
    }

    @Override
    public Offer confirm(Request request) {
        return planner.confirm(request);
    }
}
