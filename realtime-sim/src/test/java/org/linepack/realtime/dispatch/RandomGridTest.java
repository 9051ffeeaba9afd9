package org.linepack.realtime.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.linepack.realtime.dispatch.Mw.EXACTLY;
import static org.linepack.realtime.dispatch.Mw.assertMw;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.linepack.model.Case;
import org.linepack.model.Values;
import org.linepack.model.power.CostCurve;
import org.linepack.model.series.Conditions;
import org.linepack.model.testing.TestCase;

/** Seeded meshes with tight lines, slow units, outages and plans that fit them badly. */
class RandomGridTest {
    private static final int INTERVALS = 6;

    @Test
    void theMeritOrderEqualsTheLinearProgramWithoutLineAndRampRows() {
        for (int seed = 0; seed < 150; seed++) {
            Replay replay = randomDay(new Random(seed));
            List<LookAheadStep> steps = firstLookAhead(replay);
            List<double[]> optimum = LookAheadProgram.solve(steps, List.of(), List.of(), List.of())
                    .orElseThrow();

            for (int k = 0; k < steps.size(); k++) {
                assertThat(MeritOrder.solve(steps.get(k)))
                        .as("seed %d", seed)
                        .containsExactly(optimum.get(k), within(1e-6));
            }
        }
    }

    @Test
    void addingLimitsAsTheyAreViolatedCostsWhatTheWholeProgramCosts() {
        for (int seed = 0; seed < 150; seed++) {
            Replay replay = randomDay(new Random(seed));
            List<LookAheadStep> steps = firstLookAhead(replay);
            List<double[]> whole = LookAheadProgram.solve(
                            steps,
                            bothSides(replay.day.power().lines().size()),
                            bothSides(replay.day.power().units().size()),
                            List.of())
                    .orElseThrow();
            double optimum = cost(steps, whole);

            assertThat(cost(steps, LookAhead.solve(steps)))
                    .as("seed %d", seed)
                    .isCloseTo(optimum, within(1e-3 + 1e-7 * optimum));
        }
    }

    @Test
    void powerBalancesAndLimitsHoldOrAreReported() {
        for (int seed = 0; seed < 150; seed++) {
            Replay replay = randomDay(new Random(seed));
            List<Dispatch> results = replay.run();
            for (int t = 0; t < INTERVALS; t++) {
                assertKirchhoff(replay.day, t, results.get(t));
                assertLimits(replay.day, t, results.get(t));
            }
        }
    }

    @Test
    void resultsDoNotDependOnWhatADispatcherDidBefore() {
        for (int seed = 0; seed < 20; seed++) {
            Replay replay = randomDay(new Random(seed));
            List<Dispatch> inOrder = replay.run();
            Dispatcher backwards = replay.dispatcher();
            for (int t = INTERVALS - 1; t > 0; t--) {
                DispatchState before = inOrder.get(t - 1).state();
                assertThat(backwards.shadow(t, before, replay.day.actualAt(t))).isEqualTo(inOrder.get(t));
                assertThat(backwards.dispatch(t, before, replay.day.actualAt(t)))
                        .isEqualTo(inOrder.get(t));
            }
        }
    }

    private static void assertKirchhoff(Case day, int interval, Dispatch dispatch) {
        Values loadMw = day.power().busLoadsMw(day.actualAt(interval).loadMw());
        double[] leftMw = Values.of(loadMw.size(), b -> dispatch.busShedMw().get(b) - loadMw.get(b))
                .toArray();
        for (int u = 0; u < dispatch.unitMw().size(); u++) {
            leftMw[day.power().units().get(u).bus()] += dispatch.unitMw().get(u);
        }
        for (int f = 0; f < dispatch.renewableMw().size(); f++) {
            leftMw[day.power().renewables().get(f).bus()] +=
                    dispatch.renewableMw().get(f);
        }
        for (int l = 0; l < dispatch.lineMw().size(); l++) {
            leftMw[day.power().lines().get(l).from()] -= dispatch.lineMw().get(l);
            leftMw[day.power().lines().get(l).to()] += dispatch.lineMw().get(l);
        }
        PowerBalance balance = dispatch.balance();
        assertMw(leftMw, new double[leftMw.length]);
        assertThat(balance.thermalMw() + balance.renewableMw() + balance.shedMw())
                .isCloseTo(balance.demandMw(), EXACTLY);
    }

    /** Without phase shifters, shed can always relieve a line. */
    private static void assertLimits(Case day, int interval, Dispatch dispatch) {
        Conditions actual = day.actualAt(interval);
        for (int l = 0; l < dispatch.lineMw().size(); l++) {
            assertThat(Math.abs(dispatch.lineMw().get(l))).isLessThan(actual.lineLimitMw(l) + Tolerance.PLAN_MW);
        }
        for (int u = 0; u < dispatch.unitMw().size(); u++) {
            double leastMw =
                    actual.unitMinMw(u) - dispatch.state().belowMinimumMw().get(u);
            assertThat(dispatch.unitMw().get(u)).isBetween(Math.max(0, leastMw) - 1e-7, actual.unitMaxMw(u) + 1e-7);
        }
    }

    /** The objective, worked out from the decisions alone. */
    private static double cost(List<LookAheadStep> steps, List<double[]> decisions) {
        double cost = 0;
        for (int k = 0; k < steps.size(); k++) {
            LookAheadStep step = steps.get(k);
            List<OfferVariable> columns = new ArrayList<>();
            for (List<Offer> offers : List.of(step.offers.up(), step.offers.down())) {
                for (Offer offer : offers) {
                    OfferVariable.addAll(columns, k, step, offer, true);
                }
            }
            double[] paidMw = step.start();
            for (OfferVariable column : columns) {
                double unpaidMw =
                        column.offer().sign() * (decisions.get(k)[column.firstSlot()] - paidMw[column.firstSlot()]);
                double takenMw = Math.max(0, Math.min(unpaidMw, column.roomMw()));
                column.take(takenMw, paidMw);
                cost += takenMw * column.price();
            }
        }
        return cost;
    }

    private static List<LookAheadStep> firstLookAhead(Replay replay) {
        Dispatcher dispatcher = replay.dispatcher();
        return dispatcher.outlook(0, dispatcher.start(), replay.day.actualAt(0)).steps(3);
    }

    private static List<LookAhead.Side> bothSides(int elements) {
        List<LookAhead.Side> sides = new ArrayList<>();
        for (int e = 0; e < elements; e++) {
            sides.add(new LookAhead.Side(e, 1));
            sides.add(new LookAhead.Side(e, -1));
        }
        return sides;
    }

    private static Replay randomDay(Random random) {
        int buses = 2 + random.nextInt(6);
        int units = 2 + random.nextInt(4);
        double roomy = random.nextBoolean() ? 1 : 4;
        TestCase day = TestCase.intervals(INTERVALS);
        for (int b = 0; b < buses; b++) {
            day.load("B" + b, random.nextDouble(5, 60));
        }
        for (int l = 1; l < buses + 2; l++) {
            int to = l < buses ? l : 1 + random.nextInt(buses - 1);
            day.line(
                    "L" + l,
                    "B" + random.nextInt(to),
                    "B" + to,
                    random.nextDouble(0.05, 0.3),
                    roomy * random.nextDouble(20, 90));
            day.actual("L" + l + ".on", t -> random.nextInt(15) == 0 ? 0 : 1);
        }
        for (int u = 0; u < units; u++) {
            day.unit("G" + u, "B" + random.nextInt(buses), random.nextDouble(60, 120), 0)
                    .cost(new CostCurve.Polynomial(0, random.nextDouble(10, 60), random.nextInt(2) * 0.05))
                    .minMw(random.nextInt(2) * 10)
                    .ramp(roomy * random.nextDouble(20, 150))
                    .actual("G" + u + ".on", t -> random.nextInt(15) == 0 ? 0 : 1);
        }
        day.wind("W", "B" + random.nextInt(buses), 80)
                .forecast("W", t -> random.nextDouble(30, 50))
                .actual("W", t -> random.nextDouble(80));
        Replay replay = Replay.of(day).curtail("W", random.nextInt(2) * 10);
        for (int u = 0; u < units; u++) {
            double shareMw = Math.min(60, Math.max(10, (replay.day.power().baseLoadMw() - 40) / units));
            replay.plan("G" + u, shareMw).up("G" + u, random.nextDouble(4)).down("G" + u, random.nextDouble(4));
        }
        return replay;
    }
}
