package org.linepack.schemas;

import java.util.List;
import org.linepack.events.IntervalResult;
import org.linepack.events.Order;
import org.linepack.events.TestedRemedy;
import org.linepack.model.Case;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.plan.Plan;

/** Tries an operator's orders on a run as it stands, in the way that a warning's remedy is tested. */
public interface RemedyTrials {
    /**
     * One future, by interval from the next. It is the mean of the paths that were tried.
     *
     * @param fuelCutKgPerS of all units together
     */
    record Course(Values shedMw, Values heatCutKgPerS, Values fuelCutKgPerS, Table unitMw, Table junctionBar) {}

    /**
     * Both futures.
     *
     * @param figures with the orders, and what each moves and costs
     * @param safe whether the orders overload no line, and take no junction past a pressure limit, more than before
     */
    record Tried(TestedRemedy figures, boolean safe, Course without, Course with) {}

    /**
     * It replays the run so far, which can take seconds.
     *
     * @param past every result so far, in order, with its measured values, its orders and its warning
     * @param orders for later intervals
     * @throws IllegalArgumentException with a message for the user, if the orders cannot be tried
     */
    Tried tryOut(Case day, Plan plan, List<IntervalResult> past, List<Order> orders);
}
