package org.linepack.engine.run;

import java.util.Locale;
import java.util.function.Consumer;
import org.linepack.dayahead.PlanListener;
import org.linepack.model.plan.AdmmIteration;

/** Puts each step of the planner into a few words. */
public record PlanNarrator(Consumer<String> words) implements PlanListener {
    public static String describe(AdmmIteration step) {
        return String.format(
                Locale.ROOT,
                "iteration %d, residuals %.3g MW and %.3g $/MWh",
                step.iteration(),
                step.primalResidual(),
                step.dualResidual());
    }

    @Override
    public void iteration(AdmmIteration step) {
        words.accept(describe(step));
    }

    @Override
    public void stage(String what) {
        words.accept(what);
    }
}
