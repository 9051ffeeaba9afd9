package org.linepack.dayahead.certification;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.linepack.dayahead.GasSide;
import org.linepack.dayahead.common.GasDay;
import org.linepack.gas.GasInputs;
import org.linepack.gas.GasStepper;
import org.linepack.gas.SetPoints;
import org.linepack.gas.StepResult.Stepped;
import org.linepack.model.Table;
import org.linepack.model.Values;
import org.linepack.model.gas.FuelCurve;
import org.linepack.model.gas.GasState;
import org.linepack.model.plan.GasPlan;

/** Finds a certified plan with the stepper alone, by offering no more fuel than it delivers. */
public final class StepperFallback {
    /** A unit that was cut is offered this share less than it got. */
    private static final double MARGIN = 1e-3;

    /** Cutting a unit when its pressure is gone may be too late for firm demand. Then all fuel is lowered, so far. */
    private static final double[] SHARES = {1, 0.98, 0.9, 0.75, 0.5, 0.25, 0};

    private static final int TRIES_AT_EACH_SHARE = 3;

    /** Outputs, laid out as {@link GasSide}'s tables are, and their plan. */
    public record Found(Table mw, PipelineCertificate certificate) {}

    private final GasDay day;
    private final Table wantedMw;

    public StepperFallback(GasDay day, Table wantedMw) {
        this.day = day;
        this.wantedMw = wantedMw;
    }

    /** Tries some set points, and then the case's own. If neither gives a plan, the result says why the first did not. */
    public Found from(GasPlan setPoints) {
        Found found = lowered(setPoints);
        if (found.certificate().holds()) {
            return found;
        }
        return unplanned(day)
                .map(this::lowered)
                .filter(other -> other.certificate().holds())
                .orElse(found);
    }

    private Found lowered(GasPlan setPoints) {
        Found found = tried(setPoints, wantedMw);
        for (double share : SHARES) {
            for (int tries = 0;
                    tries < TRIES_AT_EACH_SHARE && !found.certificate().holds();
                    tries++) {
                Table mw = delivered(found, share);
                found = mw.equals(found.mw()) ? found : tried(setPoints, mw);
            }
        }
        return found;
    }

    private Found tried(GasPlan setPoints, Table mw) {
        GasPlan plan = day.setPoints(
                setPoints.initial(), setPoints.junctionBar(), setPoints.supplyKgPerS(), day.fuelKgPerS(mw));
        return new Found(mw, PipelineCertificate.of(day, plan));
    }

    private Table delivered(Found found, double share) {
        List<Stepped> steps = found.certificate().steps();
        return Table.of(wantedMw.intervals(), wantedMw.elements(), (t, c) -> {
            if (c >= day.offtakes()) {
                return wantedMw.get(t, c);
            }
            double mw = Math.min(found.mw().get(t, c), share * wantedMw.get(t, c));
            boolean cut = t < steps.size() && steps.get(t).cuts().stream().anyMatch(each -> each.offtake() == c);
            FuelCurve curve = day.network().offtakes().get(c).fuel();
            return cut
                    ? Math.min(
                            mw,
                            (1 - MARGIN) * curve.mwFor(steps.get(t).fuelKgPerS().get(c)))
                    : mw;
        });
    }

    /** The day as the {@code gas} command runs it, with no plan and no fuel. */
    public static Optional<GasPlan> unplanned(GasDay day) {
        GasStepper stepper = new GasStepper(day.grid());
        Values noFuel = Values.of(day.offtakes(), o -> 0);
        Optional<GasState> start = day.initial()
                .or(() -> stepper.steady(new GasInputs(day.at(0), day.at(0), SetPoints.NONE, noFuel))
                                instanceof Stepped steady
                        ? Optional.of(steady.state())
                        : Optional.empty());
        List<Stepped> steps = new ArrayList<>();
        for (int t = 0; t < day.intervals() && start.isPresent(); t++) {
            GasInputs inputs = new GasInputs(day.at(Math.max(0, t - 1)), day.at(t), SetPoints.NONE, noFuel);
            if (!(stepper.step(t == 0 ? start.get() : steps.get(t - 1).state(), inputs) instanceof Stepped step)) {
                return Optional.empty();
            }
            steps.add(step);
        }
        Table none = Table.zeros(0, 0);
        return start.map(state -> PipelineCertificate.plan(
                day, day.setPoints(state, none, none, Table.zeros(day.intervals(), day.offtakes())), steps));
    }
}
