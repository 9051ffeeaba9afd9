package org.linepack.dayahead.gas;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.linepack.dayahead.common.GasDay;
import org.linepack.dayahead.common.SolveTolerances;
import org.linepack.model.Values;
import org.linepack.solver.ConicProgram;
import org.linepack.solver.Linear;
import org.linepack.solver.Solution;

/** The equations of some steps of the pipeline in one program. */
final class PipelineProgram {
    private final ConicProgram program;
    private final GasDay day;
    private final PressureLimits limits;
    private final LimitSlacks slacks;
    private final Map<TimeStep, PipeEquations> steps = new LinkedHashMap<>();

    /** With {@code searching}, the program has no costs but those of its {@link LimitSlacks}. */
    PipelineProgram(ConicProgram program, GasDay day, PressureLimits limits, boolean searching) {
        this.program = program;
        this.day = day;
        this.limits = limits;
        slacks = new LimitSlacks(program, day, searching);
    }

    ConicProgram program() {
        return program;
    }

    LimitSlacks slacks() {
        return slacks;
    }

    PressureLimits limits() {
        return limits;
    }

    boolean isSearching() {
        return slacks.areAllowed();
    }

    /** Adds a step's pressures. The step before it must be there already. */
    PipeEquations add(TimeStep step) {
        PipeEquations equations =
                new PipeEquations(program, day, step, step.previous().map(this::at), limits, slacks);
        steps.put(step, equations);
        return equations;
    }

    PipeEquations at(TimeStep step) {
        return Objects.requireNonNull(steps.get(step));
    }

    /** Withdraws firm demands, by index. */
    void withdrawFirm(PipeEquations equations, Values kgPerS) {
        TimeStep step = equations.step();
        for (int d = 0; d < kgPerS.size(); d++) {
            equations.withdraw(
                    day.network().demands().get(d).junction(),
                    firm(step, YieldingLimit.Kind.FIRM_DEMAND, d, kgPerS.get(d)));
        }
    }

    /** A flow that is less than asked for only if the problem has no solution otherwise. */
    Linear firm(TimeStep step, YieldingLimit.Kind kind, int element, double kgPerS) {
        double sizeKgPerS = Math.max(0, Math.abs(kgPerS) - step.conceded(kind, element));
        return new Linear()
                .addConstant(Math.copySign(sizeKgPerS, kgPerS))
                .add(-Math.signum(kgPerS), slacks.of(step, kind, element, sizeKgPerS));
    }

    /** A flow that may fall short at a price, which with {@code shared} doubles on the way to nothing. */
    Linear atWill(TimeStep step, double kgPerS, double usdPerKg, boolean shared) {
        int lackingKgPerS = program.variable(0, Math.abs(kgPerS));
        charge(lackingKgPerS, step.intervals() * usdPerKg);
        if (shared && kgPerS > SolveTolerances.ROUNDING * day.typicalKgPerS() && !isSearching()) {
            program.quadraticCost(lackingKgPerS, GasDay.SECONDS_PER_HOUR * step.intervals() * usdPerKg / (2 * kgPerS));
        }
        return Linear.of(-Math.signum(kgPerS), lackingKgPerS).addConstant(kgPerS);
    }

    /** Lets what suppliers must inject go to waste, for a step that needs a solution and will not be published. */
    void spillLeastFlows(PipeEquations equations, double usdPerKg) {
        for (int s = 0; s < day.network().suppliers().size(); s++) {
            int spilledKgPerS = program.variable(0, equations.step().now().supplierMinKgPerS(s));
            charge(spilledKgPerS, equations.step().intervals() * usdPerKg);
            equations.withdraw(day.network().suppliers().get(s).junction(), Linear.of(spilledKgPerS));
        }
    }

    /** Prices a flow for one interval. */
    void charge(int kgPerS, double usdPerKg) {
        if (!isSearching()) {
            program.cost(kgPerS, GasDay.SECONDS_PER_HOUR * usdPerKg);
        }
    }

    /** Moves every step's working point to a solution. */
    LinearisationError learn(Solution solution) {
        return learn(solution, step -> true);
    }

    /** The same, for some of the steps. */
    LinearisationError learn(Solution solution, Predicate<TimeStep> chosen) {
        return steps.values().stream()
                .filter(equations -> chosen.test(equations.step()))
                .map(equations -> equations.learn(solution))
                .reduce(LinearisationError.EXACT, LinearisationError::and);
    }

    /** Moves every working point to what the stepper makes of a solution's set points and fuel. */
    void followStepper(Solution solution) {
        steps.forEach((step, equations) -> step.followStepper(equations.fuelKgPerS(solution)));
    }

    /** See {@link MoveDamping}. */
    void stiffen(double leastValue) {
        steps.keySet().forEach(step -> step.point().stiffen(leastValue));
    }

    /** Takes back the last changes of mode. A program with the same modes starts warm, in half the iterations. */
    void keepModes() {
        steps.keySet().forEach(step -> step.point().controls().keepModes());
    }

    void forgetValues() {
        steps.keySet().forEach(step -> step.point().forgetValues());
    }
}
