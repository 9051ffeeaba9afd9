package org.linepack.dayahead.deliverability;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.linepack.gas.GasGrid;
import org.linepack.gas.GasInputs;
import org.linepack.gas.GasStepper;
import org.linepack.gas.SetPoints;
import org.linepack.gas.StepResult;
import org.linepack.model.Case;
import org.linepack.model.ReplaySettings.GasControl;
import org.linepack.model.Values;
import org.linepack.model.gas.GasState;
import org.linepack.model.plan.Deliverability.Award;
import org.linepack.model.plan.GasPlan;
import org.linepack.model.power.DcNetwork;
import org.linepack.model.series.Conditions;
import org.linepack.model.testing.TestCase;

/** On seeded coupled networks, the reported amounts are replayed on a stepper that cuts and on a whole power flow. */
class RandomDeploymentTest {
    private static final int INTERVALS = 12;
    private static final int PLACES = 6;
    private static final int UNITS = 4;
    private static final double PLANNED_MW = 50;

    @Test
    void whatIsReportedCanBeDeliveredAndNoMore() {
        Set<String> kinds = new TreeSet<>();
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed * 7919L);
            TestCase draft = networks(random);
            double[] plannedMw = Values.of(UNITS, u -> PLANNED_MW).toArray();
            Values flowsMw = flowsMw(draft.build(), Values.of(plannedMw));
            for (int l = 0; l < flowsMw.size(); l++) {
                draft.forecast("L" + l + ".limitMw", Math.abs(flowsMw.get(l)) + 5 + 200 * random.nextDouble());
            }
            HandPlan hand = new HandPlan(draft, plannedMw)
                    .up(random.doubles(UNITS, 10, 150).toArray());
            List<Award> awards = hand.first();
            assertThat(harm(hand, u -> awards.get(u).deliverableMw()))
                    .as("seed %d", seed)
                    .isEmpty();
            for (Award raised : awards.stream().filter(Award::isShort).toList()) {
                assertThat(harm(
                                hand,
                                u -> u == raised.unit()
                                        ? raised.awardMw()
                                        : awards.get(u).deliverableMw()))
                        .as("seed %d, %s", seed, raised)
                        .isNotEmpty();
            }
            awards.forEach(award -> kinds.add(award.limitedBy().replaceAll(" .*", "")));
        }
        assertThat(kinds).containsExactly("", "junction", "line");
    }

    private static TestCase networks(Random random) {
        TestCase draft = TestCase.intervals(INTERVALS).supplier("S", "j0").pressureBar(40);
        for (int i = 0; i < PLACES; i++) {
            draft.line("L" + i, "b" + i, "b" + (i + 1) % PLACES, 0.05 + random.nextDouble() / 5);
            draft.load("b" + i, UNITS * PLANNED_MW / PLACES);
            draft.pipe("P" + i, "j" + random.nextInt(i + 1), "j" + (i + 1), 5 + random.nextInt(15), 0.3);
            draft.demand("H" + i, "j" + (i + 1), random.nextDouble() / 2);
        }
        for (int u = 0; u < UNITS; u++) {
            draft.unit("G" + u, "b" + random.nextInt(PLACES), 300, 40)
                    .gasFired("j" + (1 + random.nextInt(PLACES)), 140);
        }
        return draft;
    }

    /** The cuts and overloads when each unit adds an amount for the hour. */
    private static List<String> harm(HandPlan hand, IntToDoubleFunction addedMw) {
        Case day = hand.day;
        Conditions now = day.forecastAt(0);
        List<String> harm = new ArrayList<>();
        GasPlan gas = hand.plan().gas();
        GasStepper stepper = new GasStepper(GasGrid.of(day.gas()));
        Values fuel = Values.of(UNITS, u -> (PLANNED_MW + addedMw.applyAsDouble(u)) * 140 / 3600);
        GasState state = gas.initial();
        for (int t = 0; t < INTERVALS; t++) {
            StepResult.Stepped next = (StepResult.Stepped)
                    stepper.step(state, new GasInputs(now, now, SetPoints.planned(gas, t, GasControl.PRESSURE), fuel));
            next.cuts().forEach(cut -> harm.add(cut.toString()));
            state = next.state();
        }
        Values flowsMw = flowsMw(day, Values.of(UNITS, u -> PLANNED_MW + addedMw.applyAsDouble(u)));
        IntStream.range(0, PLACES)
                .filter(l -> Math.abs(flowsMw.get(l)) > now.lineLimitMw(l) + 1.001e-3)
                .forEach(l -> harm.add("line " + l));
        return harm;
    }

    private static Values flowsMw(Case day, Values unitMw) {
        double[] busMw = Values.of(PLACES, b -> -unitMw.sum() / PLACES).toArray();
        for (int u = 0; u < UNITS; u++) {
            busMw[day.power().units().get(u).bus()] += unitMw.get(u);
        }
        return DcNetwork.of(day.power(), day.forecastAt(0)).flowsMw(Values.of(busMw));
    }
}
